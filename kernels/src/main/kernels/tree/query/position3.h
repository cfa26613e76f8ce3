// A query in three float dimensions. It stays in registers, and the loops over its dimensions unroll.
#include "float_distance.h"
#include "tree.h"

typedef float3 Position;

DEVICE int dimensionsOf(Tree tree) { return 3; }
DEVICE Position positionAt(GLOBAL const float *coordinates) { return load3(coordinates); }
DEVICE Coordinate coordinateOf(Position position, int dimension) { return component(position, dimension); }
