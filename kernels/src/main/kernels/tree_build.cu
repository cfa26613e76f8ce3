// Builds left-balanced k-d trees over points of any dimension and type.
#include "tree/build/survey.h"

// The frugal builder.
#include "tree/build/tags.h"
#include "tree/build/bitonic_sort.h"

// The fast builder.
#include "parallel/radix_sort.h"
#include "tree/build/lists.h"
#include "tree/build/split_levels.h"
#include "tree/build/finish_subtrees.h"

#include "tree/build/boxes.h"
