#!/usr/bin/env bash
# The main job from the linux-x64 archive, on a system that has nothing else.
set -euo pipefail
source tests/platforms/main-job.sh

tar -xf dist/assay-*-linux-x64.tar.gz -C /opt
check_main_job /opt/assay-*/bin/assay /opt/assay-*/share/doc/assay/examples
