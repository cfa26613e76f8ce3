// A bounding volume hierarchy with eight children to a node and up to eight triangles to a leaf: the arrays of
// Bvh.java.
#include "geometry.h"

#define BVH_WIDTH 8
#define BVH_MAX_DEPTH 24

typedef struct {
  float planes[6][BVH_WIDTH];  // min x, max x, min y, max y, min z, max z
  int links[BVH_WIDTH];
} BvhNode;

typedef struct {
  float vertices[3][3][BVH_WIDTH];  // by corner, then axis; NaN pads them
  int surfaces[BVH_WIDTH], triangles[BVH_WIDTH];
} Packet;

typedef struct {
  Offset nodes, packets;
  int root;
} Bvh;

enum LinkKind { NODE_LINK, PACKET_LINK, SPHERE_LINK, INSTANCE_LINK };

DEVICE int linkKind(int link) { return link & 3; }
DEVICE int linkIndex(int link) { return link >> 2; }
