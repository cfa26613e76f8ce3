// Vertex connection and merging (Georgiev et al. 2012; Hachisuka et al. 2012).
#define PHOTON_SIZE WEIGHTED_SIZE

#include "photon/vcm/vcm_camera_path.h"
#include "photon/vcm/vcm_photon_path.h"
