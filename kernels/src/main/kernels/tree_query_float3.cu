// Batched queries of a tree of three-dimensional floats.
#include "tree/query/position3.h"
#include "tree/query/batches.h"
