// A release's archive, unpacked as a user would, and run on this machine or in its emulator.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "assay-platforms-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds `files`, an object from relative path to content. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "files-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function distributed(ending) {
  const name = readdirSync(join(root, "dist")).find((file) => file.endsWith(ending));
  if (!name) {
    throw new Error(`dist/ has no file that ends in ${ending}; run scripts/release`);
  }
  return join(root, "dist", name);
}

export function unpacked(archive) {
  const folder = folderWith();
  const [program, ...flags] = archive.endsWith(".tar.gz") ? ["tar", "-xf"] : ["unzip", "-q"];
  execFileSync(program, [...flags, archive], { cwd: folder });
  return folder;
}

export class Release {
  children = new Set();

  /** `emulator` is the start of a command line. */
  constructor(target, emulator = []) {
    const isWindows = target.startsWith("win32");
    const folder = unpacked(distributed(`${target}.${isWindows ? "zip" : "tar.gz"}`));
    this.target = target;
    this.prefix = join(folder, readdirSync(folder)[0]);
    this.executableName = isWindows ? "assay.exe" : "assay";
    this.executable = join(this.prefix, "bin", this.executableName);
    this.command = [...emulator, this.executable];
    after(() => this.children.forEach((child) => child.kill("SIGKILL")));
  }

  /** How the release's system spells a file of this machine. */
  uriOf(path) {
    return pathToFileURL(path).href;
  }

  start(args, options = {}) {
    const [program, ...first] = this.command;
    const child = spawn(program, [...first, ...args], { timeout: 120_000, killSignal: "SIGKILL", ...options });
    child.stdin?.on("error", () => {}); // It need not read its input.
    this.children.add(child);
    child.on("exit", () => this.children.delete(child));
    return child;
  }

  async run(args, { input = "", ...options } = {}) {
    const child = this.start(args, options);
    child.stdin?.end(input);
    const streams = [buffer(child.stdout), buffer(child.stderr)];
    const [bytes, errors, [status]] = await Promise.all([...streams, once(child, "exit")]);
    return { status, bytes, output: bytes.toString(), errors: errors.toString() };
  }
}
