// Jensen's two passes (1996), for the embedding API: photons for its maps, and final gathers for its batches of queries.
#include "gi/gauge.h"
#include "gi/photon_tracer.h"
