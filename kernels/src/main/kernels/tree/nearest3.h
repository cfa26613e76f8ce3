// What a kernel includes to search a tree of three-dimensional floats:
//
//   KERNEL void gather(TREE_PARAMETERS, ...) {       // the host passes DeviceKdTree.kernelArguments()
//     Tree tree = TREE_FIELDS;
//     int nodes[64];
//     float distances[64];
//     Neighbours found = noNeighbours(nodes, distances, k, radius * radius);
//     findNearest(tree, position, &found);
//     for (int i = 0; i < found.count; i++) flux += load3(recordOf(tree, nodes[i]) + 3);
//   }
//
// With no limit on their number, the points within a radius need no arrays: loop over nextNode, in query/walk.h.
#include "query/position3.h"
#include "query/neighbours.h"
