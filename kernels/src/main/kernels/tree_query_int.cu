// Batched queries of a tree of ints in any number of dimensions.
#include "tree/query/int_distance.h"
#include "tree/query/position.h"
#include "tree/query/batches.h"
