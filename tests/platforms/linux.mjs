import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

export function testNeedsOnlyOldGlibc(release) {
  test("It needs no shared library but glibc 2.28", () => {
    const read = (flag) => execFileSync("readelf", ["--wide", flag, release.executable], { encoding: "utf8" });
    const needed = [...read("--dynamic").matchAll(/Shared library: \[(.*)\]/g)].map((match) => match[1]);
    assert.ok(needed.includes("libc.so.6"));
    assert.deepEqual(needed.filter((name) => !/^(lib(c|m|dl|pthread|rt)|ld-linux.*)\.so/.test(name)), []);
    const minorVersions = [...read("--version-info").matchAll(/GLIBC_2\.(\d+)/g)].map((match) => Number(match[1]));
    assert.ok(minorVersions.length > 0 && Math.max(...minorVersions) <= 28, String(minorVersions));
  });
}
