import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Editor, eventually } from "./editor.mjs";
import { testPackages, testRunning } from "./every-target.mjs";
import { folderWith, Release } from "./release.mjs";

const windows = folderWith();
Object.assign(process.env, {
  WINEPREFIX: windows,
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree=;mshtml=",
  LC_ALL: "C.UTF-8",
});
// Started here and kept, its services hold no pipe of a test open.
execFileSync("wineserver", ["--persistent"], { stdio: "ignore" });
execFileSync("wine", ["wineboot", "--init"], { stdio: "ignore" });
after(() => spawnSync("wineserver", ["--kill"]));

class WindowsRelease extends Release {
  uriOf(path) {
    return super.uriOf(path).replace("file://", "file:///z%3A");
  }
}

const release = new WindowsRelease("win32-x64", ["wine"]);
const evaluate = (args, options) => release.run(["eval", ...args], options);

/** Makes a folder the drive `d:` or the share `unc/server/maps`. */
function mount(folder, device) {
  const link = join(windows, "dosdevices", device);
  fs.mkdirSync(join(link, ".."), { recursive: true });
  fs.symlinkSync(folder, link);
}

mount(folderWith({ "Straße 東京/a.json": '{"n": 1}', "Straße 東京/a.simfil": "n + 1" }), "k:");
mount(folderWith({ "tiles/a.json": '{"n": 1}', "a.simfil": "// @sample tiles\\a.json\nn + 1" }), "unc/server/maps");

testPackages(release, /^PE32\+ executable .* x86-64/);

test("It needs no library that Windows lacks", () => {
  const headers = execFileSync("llvm-objdump-16", ["--private-headers", release.executable], { encoding: "utf8" });
  const needed = headers.match(/(?<=DLL Name: ).*/g);
  assert.deepEqual(needed.filter((name) => !/^(api-ms-win-|kernel32|advapi32|shell32|ws2_32|mswsock)/i.test(name)), []);
});

test("Paths may have a drive in either case, a share, either slash and any letters", async () => {
  for (const path of ["K:\\Straße 東京\\a.simfil", "k:/Straße 東京/a.simfil", "\\\\server\\maps\\a.simfil"]) {
    assert.equal((await evaluate([path])).output, "2\n", path);
  }
  assert.match((await evaluate(["-e", "n", "K:\\Größe 😀.json"])).errors, /K:\\Größe 😀\.json/);
  assert.match((await release.run(["check", "K:\\"])).errors, /\b1 file\b/);
});

test("Arguments keep their letters, quotes, backslashes and stars", async () => {
  assert.equal((await evaluate(["-r", "-e", `'é東😀 "\\\\' + "x"`])).output, 'é東😀 "\\x\n');
  assert.equal((await evaluate(["-e", "*", "a.json"], { cwd: folderWith({ "a.json": "[1, 2]" }) })).output, "1\n2\n");
});

test("The standard streams pass bytes unchanged", async () => {
  const text = "a\nb\r\nc\x1ad";
  const input = `{"a": ${JSON.stringify(text)}}\r\n`;
  assert.equal((await evaluate(["-r", "-e", "a"], { cwd: folderWith(), input })).output, `${text}\n`);
  const source = "'a\x1ab'  +  1\n";
  assert.equal((await release.run(["fmt", "--lang", "simfil", "-"], { input: source })).output, "'a\x1ab' + 1\n");
});

test("It reads a pipe from another Windows program", () => {
  const cwd = folderWith({ "data.txt": '{"a": 1}\r\n{"a": 2}\r\n' });
  fs.copyFileSync(release.executable, join(cwd, "assay.exe"));
  const line = "assay eval -e _ data.txt | assay eval -e a";
  assert.equal(execFileSync("wine", ["cmd", "/c", line], { cwd, encoding: "utf8", timeout: 60_000 }), "1\n2\n");
});

test("A file with CRLF runs, is reported on at the right place, and keeps its line ends", async () => {
  const cwd = folderWith({ "b.json": '{"n": 1}', "a.simfil": "// @sample b.json\r\nn+1\r\nnn\r\n" });
  assert.equal((await evaluate(["a.simfil"], { cwd })).output, "2\nnull\n");
  assert.match((await release.run(["check", "a.simfil"], { cwd })).errors, /^a\.simfil:3:1: /);
  assert.equal((await release.run(["fmt", "a.simfil"], { cwd })).status, 0);
  assert.equal(fs.readFileSync(join(cwd, "a.simfil"), "utf8"), "// @sample b.json\r\nn + 1\r\nnn\r\n");
});

test("A write is atomic, keeps links, leaves nothing behind, and loses nothing if it fails", async () => {
  const cwd = folderWith({ "a.simfil": "1+1\n", "b.simfil": "2+2\n", "bad.json": "{", "old.assay": "kept" });
  fs.linkSync(join(cwd, "b.simfil"), join(cwd, "link"));
  const earlierReader = fs.openSync(join(cwd, "a.simfil"));
  assert.equal((await release.run(["fmt", "a.simfil", "b.simfil"], { cwd })).status, 0);
  assert.equal(fs.readFileSync(earlierReader, "utf8"), "1+1\n");
  assert.notEqual((await release.run(["pack", "bad.json", "-o", "old.assay"], { cwd })).status, 0);
  const contents = fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(join(cwd, name), "utf8")]);
  assert.deepEqual(Object.fromEntries(contents), {
    "a.simfil": "1 + 1\n",
    "b.simfil": "2 + 2\n",
    "link": "2 + 2\n",
    "bad.json": "{",
    "old.assay": "kept",
  });
});

test("Ctrl+C stops a query and not the REPL, and it ends eval", async () => {
  const endless = "count(range(1, 9000000000000)...)";
  const repl = release.start(["repl"]);
  let said = "";
  for (const stream of [repl.stdout, repl.stderr]) {
    stream.on("data", (bytes) => (said += bytes));
  }
  repl.stdin.write(`1 ) 1\r\n${endless}\r\n`);
  await eventually(() => assert.match(said, /error/));
  await sleep(1000); // Nothing shows that the second line has begun.
  repl.kill("SIGINT"); // Wine makes it a Ctrl+C event.
  await eventually(() => assert.match(said, /stopped on request/));
  repl.stdin.end("1000 + 1\r\n");
  await once(repl, "close");
  assert.match(said, /1001/);

  const evaluation = release.start(["eval", "-e", "range(1, 9000000000000)..."]);
  await once(evaluation.stdout, "data");
  evaluation.kill("SIGINT");
  assert.notEqual((await once(evaluation, "exit"))[1], "SIGKILL");
});

test("It ends quietly when the next program in a pipe has", async () => {
  const evaluation = release.start(["eval", "-e", "range(1, 9000000000000)..."]);
  let complaints = "";
  evaluation.stderr.on("data", (bytes) => (complaints += bytes));
  await once(evaluation.stdout, "data");
  evaluation.stdout.destroy();
  assert.notEqual((await once(evaluation, "close"))[1], "SIGKILL");
  assert.equal(complaints, "");
});

test("A drive in a URI may be in either case and escaped, and a sample's buffer is matched across them", async () => {
  const folder = encodeURIComponent("Straße 東京");
  const spellings = ["k%3A", "K%3A", "k:", "K:", "k%3a"].map((drive) => `file:///${drive}/${folder}`);
  const editor = await Editor.start(release);
  for (const [index, spelling] of spellings.entries()) {
    const uri = `${spelling}/${index}.simfil`;
    await editor.open(uri, "// @sample a.json\r\nn\r\nnn\r\n");
    await eventually(() => assert.deepEqual(editor.codesOf(uri), ["unknown-field"]));
    assert.deepEqual(editor.diagnostics.get(uri)[0].range.start, { line: 2, character: 0 });
    assert.equal([await editor.ask("definition", uri, 1)].flat()[0].uri, `${spellings[0]}/a.json`);
  }
  await editor.open(`${spellings[3]}/a.json`, '{"n": 5}', "json");
  await eventually(async () => assert.deepEqual(await editor.valuesAt(`${spellings[0]}/0.simfil`, 1), [5]));
  assert.match((await editor.evaluate(`${spellings[0]}/0.simfil`, 1, { open: true })).file, /^file:\/\/\/[a-z]%3A\//);
  assert.equal(await editor.quit(), 0);
});

test("A document on a share finds its sample, and leads to it", async () => {
  const uri = "file://server/maps/b.simfil";
  const editor = await Editor.start(release);
  await editor.open(uri, "// @sample tiles/a.json\nn");
  await eventually(async () => assert.deepEqual(await editor.valuesAt(uri, 1), [1]));
  assert.equal([await editor.ask("definition", uri, 1)].flat()[0].uri, "file://server/maps/tiles/a.json");
  assert.equal(await editor.quit(), 0);
});

test("Another Windows program can replace and delete a pack that the server has loaded", async () => {
  const cwd = folderWith({ "1.json": '{"n": 1}', "2.json": '{"n": 2}' });
  const uri = release.uriOf(join(cwd, "a.simfil"));
  const editor = await Editor.start(release);
  await editor.open(uri, "// @sample a.assay\nn");
  for (const number of [1, 2]) {
    assert.equal((await release.run(["pack", `${number}.json`, "-o", "a.assay"], { cwd })).status, 0);
    await eventually(async () => assert.deepEqual(await editor.valuesAt(uri, 1), [number]));
  }
  execFileSync("wine", ["cmd", "/c", "del", "a.assay"], { cwd });
  assert.ok(!fs.existsSync(join(cwd, "a.assay")));
  await eventually(() => assert.equal(editor.diagnostics.get(uri)[0].range.start.line, 0));
  assert.equal(await editor.quit(), 0);
});

testRunning(release);
