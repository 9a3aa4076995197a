"""Measures assay beside its peers, checks their answers against each other, and prints tables in Markdown."""

import argparse
import sys
import time
from collections.abc import Callable
from pathlib import Path

from ascent import measure_ascent, measure_growth
from bench import Bench
from chart import chart
from computo import measure_computo
from documents import measure_documents, measure_loaded, measure_loading
from editor import measure_editor, measure_schemas
from findings import Findings
from lines import measure_lines
from molang import measure_molang
from packs import measure_packs
from processes import Failure
from release import measure_release
from suite import QUERIES

PARTS: dict[str, tuple[Callable[[Bench], None], str]] = {
    "lines": (measure_lines, "the suite on JSON Lines, against jq, DuckDB and stream"),
    "documents": (measure_documents, "the suite on one document, against jq"),
    "loaded": (measure_loaded, "the suite on a loaded document, against walk"),
    "loading": (measure_loading, "the time and memory of loading"),
    "editor": (measure_editor, "keystrokes in a query file"),
    "ascent": (measure_ascent, "Ascent, against DuckDB"),
    "growth": (measure_growth, "how Ascent's plans grow"),
    "molang": (measure_molang, "Molang's formulas, and its jobs"),
    "computo": (measure_computo, "Computo, against jq"),
    "schemas": (measure_schemas, "keystrokes on the public schemas in $ASSAY_CORPORA"),
    "packs": (measure_packs, "Bedrock's vanilla packs in $ASSAY_CORPORA"),
    "release": (measure_release, "the linux-x64 release, against the native build; runs only if named"),
}


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__, allow_abbrev=False)
    for folder in ("build", "samples"):
        parser.add_argument(folder, type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--small", type=int, nargs="?", const=50, default=1, choices=range(1, 51), metavar="N",
                        help="samples N times smaller (at most 50, the default), and one round of each")
    parser.add_argument("--query", action="append", default=[], choices=[query.name for query in QUERIES],
                        metavar="NAME", help="only this query of tests/bench/suite.toml; can be repeated")
    parser.add_argument("--chart", type=Path, metavar="FILE", help="draw the times on JSON Lines as SVG")
    parts = parser.add_argument_group("parts (by default all)")
    for name, (_, description) in PARTS.items():
        parts.add_argument(f"--{name}", dest="parts", action="append_const", const=name, help=description)
    options = parser.parse_args()
    if not options.parts:
        whole = [name for name in PARTS if name != "release"]
        options.parts = ["lines", "documents", "loaded"] if options.query else whole
    if options.chart and "lines" not in options.parts:
        parser.error("--chart needs --lines")
    return options


def main() -> int:
    options = read_options()
    options.samples.mkdir(parents=True, exist_ok=True)
    bench = Bench(options.build.resolve(), options.samples.resolve(), options.small, options.query, Findings())
    failed = []
    for name in options.parts:
        measure, _ = PARTS[name]
        start = time.perf_counter()
        try:
            measure(bench)
        except Failure as failure:
            # The other parts still tell something, and a whole run is long.
            failed.append(name)
            bench.findings.notes.append(f"**`--{name}` failed:** {failure}")
        print(f"--{name} took {time.perf_counter() - start:.0f} s", file=sys.stderr)
    if bench.shrink > 1:
        bench.findings.notes.append("These samples are small; the targets are set for those of full size.")
    print(bench.findings.markdown())
    if options.chart and "lines" not in failed:
        options.chart.write_text(chart(bench.findings), encoding="utf-8")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
