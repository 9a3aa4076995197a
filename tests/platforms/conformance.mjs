// Runs the cases of tests/conformance through a release's executable.
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { folderWith, root } from "./release.mjs";

const casesFolder = join(root, "tests/conformance");
const stringOrNumber = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

// JavaScript would lose an int's digits past 2^53, and the difference between 1 and 1.0. So each stays text.
const parseExactly = (json) =>
  JSON.parse(json.replace(stringOrNumber, (token) => (token[0] === '"' ? token : `{"\\u0000":"${token}"}`)));
const printExactly = (value) => JSON.stringify(value).replace(/\{"\\u0000":"([^"]*)"\}/g, "$1");
const digitsOf = (value) => value?.["\0"];
const isInt = (digits) => /^-?\d+$/.test(digits);

function isSameNumber(wanted, found, { tolerance, tellsIntsApart }) {
  if (isInt(wanted) && isInt(found)) {
    return BigInt(wanted) === BigInt(found);
  }
  const scale = Math.max(1, Math.abs(Number(wanted)));
  return !(tellsIntsApart && isInt(wanted) !== isInt(found)) && Math.abs(wanted - found) <= tolerance * scale;
}

function isSame(wanted, found, rules) {
  if (digitsOf(wanted) && digitsOf(found)) {
    return isSameNumber(digitsOf(wanted), digitsOf(found), rules);
  }
  if (!(wanted instanceof Object) || wanted.constructor !== found?.constructor) {
    return wanted === found;
  }
  if (wanted._bytes === true) {
    return wanted.hex === found.hex;
  }
  const keys = Object.keys(wanted);
  return keys.length === Object.keys(found).length && keys.every((key) => isSame(wanted[key], found[key], rules));
}

const exact = { tolerance: 1e-9, tellsIntsApart: true };
const singlePrecision = { tolerance: 1e-6, tellsIntsApart: false };

function hasRelations([wanted], [found]) {
  const isAmong = (rows) => (row) => rows.some((other) => isSame(row, other, singlePrecision));
  return Object.entries(wanted).every(
    ([name, rows]) => rows.length === found?.[name]?.length && rows.every(isAmong(found[name])),
  );
}

const judges = {
  simfil: (wanted, found) => isSame(wanted, found, exact),
  computo: (wanted, found) => isSame(wanted, found, exact),
  molang: (wanted, found) => isSame(wanted, found, singlePrecision),
  ascent: hasRelations,
};

export const languages = Object.keys(judges);
export const suites = [...languages, "simfil-next", "ascent-rust"];

const linesOf = (text) => text.split("\n").filter((line) => line !== "");

async function passes(release, language, { source, samples = [], inputs = [], flags = [], expect, error }, folder) {
  const written = inputs.map((input, index) => {
    writeFileSync(join(folder, `${index}.json`), printExactly(input));
    return join(folder, `${index}.json`);
  });
  const sampleFlags = [...samples, ...written].flatMap((sample) => ["--sample", sample]);
  const args = ["eval", "--lang", language, "-e", source, ...flags, ...sampleFlags];
  const { status, output, errors } = await release.run(args, { cwd: casesFolder });
  if (error) {
    return status === 1 && errors !== "";
  }
  return status === 0 && judges[language](expect, linesOf(output).map(parseExactly));
}

/** Returns the number of cases, and the source of each that failed. */
export async function runCases(release, suite) {
  const language = suite.split("-")[0];
  const cases = linesOf(readFileSync(join(casesFolder, `${suite}.jsonl`), "utf8")).map(parseExactly);
  const remaining = cases.values();
  const failed = [];
  const work = async () => {
    const folder = folderWith();
    for (const one of remaining) {
      if (!(await passes(release, language, one, folder))) {
        failed.push(one.source);
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return { count: cases.length, failed };
}
