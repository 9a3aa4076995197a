#!/usr/bin/env bash
# The README's two commands, on a fresh system. Usage: from-source.sh [PACKAGE_OF_ANOTHER_COMPILER…]
# apt does not offer the packages in $WITHHELD.
set -euo pipefail
source scripts/lib/common.sh
source tests/platforms/main-job.sh

if [ -n "${WITHHELD:-}" ]; then
    printf 'Package: %s\nPin: version *\nPin-Priority: -1\n' "$WITHHELD" >/etc/apt/preferences.d/withheld
fi
if [ $# -gt 0 ]; then
    need_packages "$@"
fi
export ASSAY_WARNINGS_AS_ERRORS=ON
check_main_job scripts/run examples
scripts/test
