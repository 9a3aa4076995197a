"""The queries of suite.toml, which says what each field means."""

import tomllib
from dataclasses import dataclass, field
from pathlib import Path

from bench import HERE, Bench
from duckdb_peer import quoted


@dataclass
class Query:
    name: str
    data: str
    record: str
    document: str
    jq: str
    sql: str
    jq_document: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    simple: bool = False

    def jq_on_document(self) -> str:
        records = ".features[]" if self.data == "tiles" else ".[]"
        return self.jq_document or f"{records} | {self.jq}"

    def sql_on(self, lines: Path) -> str:
        if self.columns:
            columns = ", ".join(f"{quoted(name)}: {quoted(kind)}" for name, kind in self.columns.items())
            # Given just one column, DuckDB would else spend time on finding out whether the lines are records.
            source = f"read_ndjson({quoted(lines)}, records = true, auto_detect = false, columns = {{{columns}}})"
        else:
            source = f"read_ndjson_objects({quoted(lines)})"
        return f"WITH records AS (FROM {source}) {self.sql}"


@dataclass
class Count:
    document: str
    jq: str
    target: float


_ENTRIES = tomllib.loads((HERE / "suite.toml").read_text(encoding="utf-8"))
QUERIES = [Query(**entry) for entry in _ENTRIES["query"]]
COUNTS = [Count(**entry) for entry in _ENTRIES["count"]]


def chosen_queries(bench: Bench) -> list[Query]:
    return [query for query in QUERIES if not bench.query_names or query.name in bench.query_names]
