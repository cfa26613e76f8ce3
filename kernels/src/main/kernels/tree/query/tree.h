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
#define TREE_PARAMETERS                                                                         \
  GLOBAL const Coordinate *treeRecords, int treeSize, int treeDimensions, int treeStride,       \
      GLOBAL const uchar *treeSplits, int treeWidest, GLOBAL const Coordinate *treeBoxes, int treeBoxCount
#define TREE_FIELDS {treeRecords, treeSize, treeDimensions, treeStride, treeSplits, treeWidest, treeBoxes, treeBoxCount}

// A node's coordinates, and after them its payload.
DEVICE GLOBAL const Coordinate *recordOf(Tree tree, int node) { return tree.records + (int64)node * tree.stride; }
