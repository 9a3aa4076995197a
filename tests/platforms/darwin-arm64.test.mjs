// Nothing here can run it, so these tests only read the files.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { testPackages } from "./every-target.mjs";
import { Release } from "./release.mjs";

const release = new Release("darwin-arm64");
const dump = (flag) => execFileSync("llvm-objdump-16", ["--macho", flag, release.executable], { encoding: "utf8" });

testPackages(release, /^Mach-O 64-bit arm64/);

test("It needs only the system's library, and has the signature without which macOS would not start it", () => {
  assert.deepEqual(dump("--dylibs-used").match(/(?<=\t)\S+/g), ["/usr/lib/libSystem.B.dylib"]);
  assert.match(dump("--private-headers"), /LC_CODE_SIGNATURE/);
});
