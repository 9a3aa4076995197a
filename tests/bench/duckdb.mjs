// Runs SQL in one DuckDB on two threads. Each line of input is a statement as a JSON string; each line of output has
// the milliseconds that it took, and the rows that it wrote.

import { createInterface } from "node:readline";
import { DuckDBInstance } from "@duckdb/node-api";

const instance = await DuckDBInstance.create(":memory:", { threads: "2", autoinstall_known_extensions: "false" });
const connection = await instance.connect();
for await (const line of createInterface({ input: process.stdin })) {
  const statement = JSON.parse(line);
  const start = performance.now();
  const result = await connection.run(statement);
  const time = performance.now() - start;
  const [firstRow] = await result.getRows();
  console.log(JSON.stringify({ time, rows: Number(firstRow?.[0] ?? 0) }));
}
