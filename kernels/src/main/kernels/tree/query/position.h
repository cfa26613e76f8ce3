// A query in any number of dimensions. It stays in its buffer.
#include "tree.h"

typedef GLOBAL const Coordinate *Position;

DEVICE int dimensionsOf(Tree tree) { return tree.dimensions; }
DEVICE Position positionAt(GLOBAL const Coordinate *coordinates) { return coordinates; }
DEVICE Coordinate coordinateOf(Position position, int dimension) { return position[dimension]; }
