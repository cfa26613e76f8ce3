// Stochastic progressive photon mapping (Hachisuka and Jensen 2009).
#define PHOTON_SIZE PLAIN_SIZE

#include "photon/sppm/sppm_camera_path.h"
#include "photon/trace/photon_path.h"

DEVICE void land(PhotonPath *path) {
  if (path->walker.bsdf.matte || isBeyondCameraPaths(&path->photon)) store(path);
}

DEVICE void bounced(PhotonPath *path, float cameraPdf, bool blunt) {}
