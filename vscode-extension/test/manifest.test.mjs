import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const settings = manifest.contributes.configuration.properties;

test("An untrusted workspace can neither raise a limit nor name a program to run", () => {
  const limits = Object.keys(settings).filter((name) => name.startsWith("assay.evaluation."));
  assert.ok(limits.length > 0);
  assert.deepEqual(manifest.capabilities.untrustedWorkspaces.restrictedConfigurations, limits);
  assert.equal(settings["assay.server.path"].scope, "machine");
});
