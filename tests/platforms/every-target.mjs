// The tests that the targets share.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { languages, runCases, suites } from "./conformance.mjs";
import { Editor, eventually } from "./editor.mjs";
import { distributed, folderWith, root, unpacked } from "./release.mjs";

/** `kind` matches what `file` says of the target's code. */
export function testPackages(release, kind) {
  test("The executable and each editor's parsers are for the target", () => {
    const parserFolders = ["neovim/parser", "helix/runtime/grammars", "emacs"];
    const parsers = parserFolders
      .map((folder) => join(release.prefix, "share/assay/editors", folder))
      .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
      .filter((path) => /\.(so|dll|dylib)$/.test(path));
    assert.equal(parsers.length, parserFolders.length * languages.length);
    for (const file of [release.executable, ...parsers]) {
      assert.match(execFileSync("file", ["--brief", file], { encoding: "utf8" }), kind);
    }
    assert.deepEqual(readdirSync(join(release.prefix, "bin")), [release.executableName]);
  });

  test("The extension has the same executable, and both have the licence, the notices and checksums", () => {
    const vsix = unpacked(distributed(`${release.target}.vsix`));
    const bundled = readFileSync(join(vsix, "extension/bin", release.executableName));
    assert.ok(bundled.equals(readFileSync(release.executable)));
    assert.ok(readFileSync(join(vsix, "extension.vsixmanifest"), "utf8").includes(`Platform="${release.target}"`));
    const documents = join(release.prefix, "share/doc/assay");
    for (const licence of [join(documents, "LICENSE"), join(vsix, "extension/LICENSE.txt")]) {
      assert.match(readFileSync(licence, "utf8"), /The assay authors/);
    }
    for (const folder of [documents, join(vsix, "extension/dist")]) {
      const notices = readFileSync(join(folder, "THIRD-PARTY-NOTICES.txt"), "utf8");
      for (const library of ["fmtlib", "libyaml", "pcre2", "simdjson", "tree-sitter", "zlib", "libc++"]) {
        assert.ok(notices.includes(`===== ${library}`), `${library} in ${folder}`);
      }
    }
    const checked = execFileSync("sha256sum", ["--check", "SHA256SUMS"], { cwd: join(root, "dist"), encoding: "utf8" });
    assert.equal(checked.split("\n").filter((line) => line.includes(release.target)).length, 2);
  });
}

export function testConformance(release) {
  for (const suite of suites) {
    test(`The conformance cases of ${suite} hold`, async (context) => {
      const { count, failed } = await runCases(release, suite);
      context.diagnostic(`${count} cases`);
      assert.ok(count > 0);
      assert.deepEqual(failed, []);
    });
  }
}

export function testCommandLine(release) {
  const evaluate = (args, options) => release.run(["eval", ...args], options);

  test("Each format of sample loads, from a file and from a pipe", async () => {
    const files = {
      "a.json": '{"a": "größe"}',
      "a.yaml": "a: größe\r\n",
      "a.csv": "a;b\r\ngröße;1\r\n",
      "a.json.gz": gzipSync('{"a": "größe"}'),
    };
    const cwd = folderWith(files);
    for (const name of Object.keys(files)) {
      assert.equal((await evaluate(["-r", "-e", "**.a{_ == re'gr.*'}", name], { cwd })).output, "größe\n", name);
    }
    const piped = await evaluate(["-r", "-e", "a"], { cwd: folderWith(), input: files["a.json.gz"] });
    assert.equal(piped.output, "größe\n");
  });

  test("A long stream keeps its order on several jobs", async () => {
    const numbers = Array.from({ length: 200_000 }, (_, index) => index);
    const cwd = folderWith({ "a.jsonl": numbers.map((number) => `{"n": ${number}}\n`).join("") });
    assert.equal((await evaluate(["--jobs", "3", "-e", "n", "a.jsonl"], { cwd })).output, `${numbers.join("\n")}\n`);
  });

  test("A pack that was stored on another machine opens, and a new one has the same content", async () => {
    const formats = join(root, "tests/formats");
    const cwd = folderWith({ "a.jsonl": readFileSync(join(formats, "version-1.jsonl")) });
    const { output } = await evaluate(["-e", "_", "a.jsonl"], { cwd });
    assert.notEqual(output, "");
    assert.equal((await evaluate(["-e", "_", "version-1.assay"], { cwd: formats })).output, output);
    assert.equal((await release.run(["pack", "a.jsonl", "-o", "a.assay"], { cwd })).status, 0);
    assert.equal((await evaluate(["-e", "_", "a.assay"], { cwd })).output, output);
  });

  test("Nesting up to the limits runs, and more is refused by name", async () => {
    const nested = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);
    for (const [depth, status] of [[300, 0], [100_000, 1]]) {
      const programs = {
        "a.simfil": nested(depth, "arr(", "1", ")"),
        "a.computo": nested(depth, "count([", "1", "])"),
        "a.molang": nested(depth, "math.abs(", "1", ")"),
        "a.ascent": `relation r(i32); r(${nested(depth, "-(", "1", ")")});`,
      };
      const cwd = folderWith(programs);
      for (const name of Object.keys(programs)) {
        const result = await evaluate([name], { cwd });
        assert.equal(result.status, status, `${name}, ${depth} deep: ${result.errors.slice(0, 200)}`);
        assert.match(status === 0 ? result.output : result.errors, status === 0 ? /1/ : /deep/);
      }
    }
    const deepest = nested(999, "[", "1", "]");
    const cwd = folderWith({ "a.jsonl": `${deepest}\n${deepest}\n` });
    assert.equal((await evaluate(["--jobs", "2", "-e", "_", "a.jsonl"], { cwd })).output, `${deepest}\n${deepest}\n`);
    const recursion = "let down = (n) => if n == 0 then 0 else 1 + reduce([n - 1], (a, b) => car(map([b], down)), 0) " +
      "in car(map([2000], down))";
    assert.equal((await evaluate(["--lang", "computo", "--sugar", "-e", recursion])).output, "2000\n");
  });
}

export function testServer(release) {
  test("A conversation: diagnostics, completion, hover, colours, definition and a result", async () => {
    const folder = folderWith({ "lanes.json": '{"lane":\n{"width": 3.5}}' });
    const uri = release.uriOf(join(folder, "lanes.simfil"));
    const editor = await Editor.start(release);
    await editor.open(uri, "lane.wdth");
    await eventually(() => assert.deepEqual(editor.codesOf(uri), ["unknown-field"]));
    assert.equal((await editor.ask("completion", uri, 0, 6)).items[0].label, "width");
    await editor.insert(uri, 0, 6, "i");
    await eventually(() => assert.deepEqual(editor.codesOf(uri), []));
    assert.match((await editor.ask("hover", uri, 0, 7)).contents.value, /3\.5/);
    assert.notEqual((await editor.ask("semanticTokens/full", uri)).data.length, 0);
    const [definition] = [await editor.ask("definition", uri, 0, 7)].flat();
    assert.equal(definition.uri, release.uriOf(join(folder, "lanes.json")));
    assert.equal(definition.range.start.line, 1);
    assert.deepEqual(await editor.valuesAt(uri), [3.5]);
    assert.equal(await editor.quit(), 0);
  });

  test("A sample can be rewritten and replaced while the server has it loaded", async () => {
    const folder = folderWith({ "a.json": '{"n": 1}', "new": '{"n": 3}' });
    const uri = release.uriOf(join(folder, "a.simfil"));
    const editor = await Editor.start(release);
    const awaitValue = (value) => eventually(async () => assert.deepEqual(await editor.valuesAt(uri), [value]));
    await editor.open(uri, "n");
    await awaitValue(1);
    writeFileSync(join(folder, "a.json"), '{"n": 2}');
    await awaitValue(2);
    renameSync(join(folder, "new"), join(folder, "a.json"));
    await awaitValue(3);
    assert.equal(await editor.quit(), 0);
  });

  test("The server's threads bear deep nesting and stop a runaway query", async () => {
    const uri = release.uriOf(join(folderWith(), "a.simfil"));
    const editor = await Editor.start(release);
    await editor.open(uri, `${"(".repeat(990)}7${")".repeat(990)}\n${"(".repeat(5000)}7${")".repeat(5000)}\n`);
    await eventually(() => assert.deepEqual(editor.codesOf(uri), ["too-deep"]));
    assert.deepEqual(await editor.valuesAt(uri), [7]);
    await editor.insert(uri, 2, 0, "count(range(1, 9000000000000)...)");
    assert.equal((await editor.evaluate(uri, 2)).complete, false);
    assert.equal(await editor.quit(), 0);
  });
}

export function testRunning(release) {
  testCommandLine(release);
  testServer(release);
  testConformance(release);
}
