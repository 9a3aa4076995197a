// Times a formula in molangjs, with its cache on. Usage: node molangjs.mjs CONTEXTS.jsonl SOURCE

import { readFileSync } from "node:fs";
import Molang from "molangjs/dist/molang.esm.js"; // Node cannot load the main file of this package.

const [contextsPath, source] = process.argv.slice(2);

function variablesOf(line) {
  const entries = Object.entries(JSON.parse(line).query);
  return Object.fromEntries(entries.map(([name, value]) => [`query.${name}`, value]));
}

const contexts = readFileSync(contextsPath, "utf8").trim().split("\n").map(variablesOf);
const parser = new Molang();
const repeats = 50;
const times = [];
let sum = 0;
while (times.length < 15) {
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; ++repeat) {
    sum = 0;
    for (const variables of contexts) {
      sum += parser.parse(source, variables);
    }
  }
  times.push(((performance.now() - start) * 1e6) / repeats / contexts.length);
}
times.sort((left, right) => left - right);
console.log(JSON.stringify({ sum, time: times[7] }));
