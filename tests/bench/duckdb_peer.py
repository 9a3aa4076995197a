"""DuckDB as a peer. Only its queries are timed, in a process that is already running."""

import json
import os
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from answers import values_in
from bench import HERE
from processes import Failure


class Outcome(NamedTuple):
    time: float
    rows: int


def quoted(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


class DuckDb:
    def __init__(self) -> None:
        self.folder = tempfile.TemporaryDirectory()
        # A link, so that nothing that DuckDB does to tidy its output away can hit the device itself.
        self.nowhere = Path(self.folder.name, "nowhere")
        self.nowhere.symlink_to(os.devnull)
        self.node = subprocess.Popen(["node", HERE / "duckdb.mjs"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                     cwd=self.folder.name, text=True)

    def __enter__(self) -> "DuckDb":
        return self

    def __exit__(self, *_: object) -> None:
        self.node.communicate()
        self.folder.cleanup()

    def execute(self, statement: str) -> Outcome:
        assert self.node.stdin and self.node.stdout
        print(json.dumps(statement), file=self.node.stdin, flush=True)
        reply = self.node.stdout.readline()
        if not reply:
            raise Failure(f"DuckDB failed on {statement}")
        return Outcome(**json.loads(reply))

    def keep(self, query: str) -> Outcome:
        outcome = self.execute(f"CREATE TEMP TABLE kept AS {query}")
        self.execute("DROP TABLE kept")
        return outcome

    def discard(self, query: str) -> Outcome:
        return self.execute(f"COPY ({query}) TO {quoted(self.nowhere)} (FORMAT csv, QUOTE '', USE_TMP_FILE false)")

    def fastest_way(self, query: str) -> tuple[Callable[[], float], int]:
        """A runner that keeps the rows or discards them, whichever DuckDB does faster, and the number of rows."""
        trials = {sink: sink(query) for sink in (self.discard, self.keep)}
        sink = min(trials, key=lambda tried: trials[tried].time)
        return lambda: sink(query).time, trials[sink].rows

    def rows(self, query: str) -> list[list[Any]]:
        answer = Path(self.folder.name, "answer.jsonl")
        self.execute(f"COPY ({query}) TO {quoted(answer)} (FORMAT json)")
        return [list(row.values()) for row in values_in(answer.read_bytes())]
