// The index arithmetic of a left-balanced tree (Wald, arXiv 2211.00120), for up to 2^31 - 1 nodes. Twin of TreeLayout.

DEVICE int leftChild(int node) { return 2 * node + 1; }
DEVICE int rightChild(int node) { return 2 * node + 2; }
DEVICE int innerNodes(int size) { return size >> 1; }
DEVICE int levelOf(int node) { return 31 - (int)clz((uint)node + 1u); }
DEVICE int levelsOf(int size) { return 32 - (int)clz((uint)size); }

// The paper's F(l).
DEVICE int firstNode(int level) { return (int)((1u << level) - 1u); }

// The paper's ss(s).
DEVICE int subtreeSize(int node, int size) {
  if (node >= size) return 0;
  int levelsBelow = levelsOf(size) - 1 - levelOf(node), width = 1 << levelsBelow;
  int firstOnLastLevel = (int)~(~(uint)node << levelsBelow);
  return width - 1 + clamp(size - firstOnLastLevel, 0, width);
}

// The paper's sb(s, l).
DEVICE int segmentBegin(int node, int size) {
  int lastLevel = levelsOf(size) - 1, level = levelOf(node);
  int leftSiblings = node - firstNode(level), width = 1 << (lastLevel - level);
  return firstNode(level) + leftSiblings * (width - 1) + min(leftSiblings * width, size - firstNode(lastLevel));
}

// The paper's tag update, for the point at a position in its node's sorted segment.
DEVICE int updatedTag(int node, int position, int pivot) {
  return position < pivot ? leftChild(node) : position > pivot ? rightChild(node) : node;
}
