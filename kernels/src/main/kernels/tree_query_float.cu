// Batched queries of a tree of floats in any number of dimensions.
#include "tree/query/float_distance.h"
#include "tree/query/position.h"
#include "tree/query/batches.h"
