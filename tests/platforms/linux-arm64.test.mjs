import { testPackages, testRunning } from "./every-target.mjs";
import { testNeedsOnlyOldGlibc } from "./linux.mjs";
import { Release } from "./release.mjs";

const release = new Release("linux-arm64", ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"]);

testPackages(release, /^ELF 64-bit .* ARM aarch64/);
testNeedsOnlyOldGlibc(release);
testRunning(release);
