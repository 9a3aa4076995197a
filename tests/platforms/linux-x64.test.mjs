import { testPackages, testRunning } from "./every-target.mjs";
import { testNeedsOnlyOldGlibc } from "./linux.mjs";
import { Release } from "./release.mjs";

const release = new Release("linux-x64");

testPackages(release, /^ELF 64-bit .* x86-64/);
testNeedsOnlyOldGlibc(release);
testRunning(release);
