// A built tree, as a kernel sees it. The file that includes this has defined Coordinate.

typedef struct {
  GLOBAL const Coordinate *records;
  int size, dimensions, stride;
  GLOBAL const uchar *splits;
  int widest;
  GLOBAL const Coordinate *boxes;  // for each of the first boxCount nodes and each dimension: lowest, highest
  int boxCount;
} Tree;

// Put TREE_PARAMETERS in a kernel's signature, pass DeviceKdTree.kernelArguments(), and write Tree tree = TREE_FIELDS.
// A kernel that searches several trees gives each a name.
#define TREE_PARAMETERS NAMED_TREE_PARAMETERS(tree)
#define TREE_FIELDS NAMED_TREE_FIELDS(tree)
#define NAMED_TREE_PARAMETERS(name)                                                                  \
  GLOBAL const Coordinate *name##Records, int name##Size, int name##Dimensions, int name##Stride,    \
      GLOBAL const uchar *name##Splits, int name##Widest, GLOBAL const Coordinate *name##Boxes, int name##BoxCount
#define NAMED_TREE_FIELDS(name) \
  {name##Records, name##Size, name##Dimensions, name##Stride, name##Splits, name##Widest, name##Boxes, name##BoxCount}

// A node's coordinates, and after them its payload.
DEVICE GLOBAL const Coordinate *recordOf(Tree tree, int node) { return tree.records + (int64)node * tree.stride; }
