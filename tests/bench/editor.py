"""Keystrokes in a query file, on samples and on schemas."""

import statistics
import time

from bench import Bench
from client import Editor
from findings import Row, worst_of
from processes import milliseconds, require
from samples import document_of, keyed_by_ids, tiles


def completion_time(editor: Editor, query: str, first_label: str) -> float:
    """The median for a keystroke and its completion. The text is new each time, so no run is remembered."""

    def keystroke(number: int) -> None:
        items = editor.request("textDocument/completion", editor.type(f"arr({number}, {query}‸)"))["items"]
        require(items[0]["label"] == first_label, f"completion of {query}")

    times = []
    for number in range(300):
        times.append(milliseconds(lambda: keystroke(number)))
        time.sleep(0.005)
    return statistics.median(times)


def times_beside(editor: Editor, neighbour: str) -> tuple[float, float]:
    """Medians for a keystroke and a hover, and for a keystroke and its syntax error, below another query."""

    def hover(number: int) -> None:
        require("1 value" in editor.hover(editor.type(f"{neighbour}\n{number} ‸+ #features")), "hover")

    def error(number: int) -> None:
        editor.type(f"{neighbour}\n{number} +")
        require("missing-operand" in editor.diagnostic_codes(), "syntax error")

    hovers, errors = [], []
    # The pauses let the server start on the neighbour again, so each keystroke meets it running.
    for number in range(60):
        hovers.append(milliseconds(lambda: hover(number)))
        time.sleep(0.05)
        errors.append(milliseconds(lambda: error(number)))
        time.sleep(0.05)
    return statistics.median(hovers), statistics.median(errors)


def time_in_long_file(editor: Editor, query_count: int, place: float, sends_all: bool = False) -> float:
    """The median for a keystroke and its diagnostics. `place` is the share of the queries that lie above it."""
    queries = [f"features[{number}].properties.name or {number}\n" for number in range(query_count)]
    line = int(query_count * place)
    above, below = "".join(queries[:line]), "".join(queries[line:])
    editor.request("textDocument/codeLens", editor.type(f"{above}0\n{below}"))

    def keystroke(number: int) -> None:
        if sends_all:
            editor.type(f"{above}({number} +)\n{below}")
        else:
            editor.retype_line(line, f"({number} +)")
        require("missing-operand" in editor.diagnostic_codes(), "syntax error in a long file")

    return statistics.median(milliseconds(lambda: keystroke(number)) for number in range(201))


def measure_editor(bench: Bench) -> None:
    with Editor(bench.assay, tiles(bench, 2000)) as small, Editor(bench.assay, document_of(bench, "tiles")) as large:

        def completing(query: str, label: str) -> tuple[float, float]:
            return completion_time(large, query, label), completion_time(small, query, label)

        after_filter = completing("features.*{typeId == 'Sign'}.properties.hei", "height")
        typed = {"**.spe": "speedLimit", "features.*.prop": "properties",
                 "features.*.properties.class == MO": "MOTORWAY"}
        completions = [Row(f"`{query}`", *completing(query, label)) for query, label in typed.items()]
        busy = times_beside(large, "count(**.**.**.**.**.**{_ + 1 < 0})")
        idle = times_beside(large, "count(features)")
        keystrokes = [Row(name, *(time_in_long_file(large, count, place) for count in (2000, 200)))
                      for name, place in (("at the start", 0), ("in the middle", 0.5), ("at the end", 1))]
        sending_all = [time_in_long_file(large, count, 1, sends_all=True) for count in (2000, 200)]
    by_ids = []
    for count in (1_000_000, 100_000):
        with Editor(bench.assay, keyed_by_ids(bench, bench.size(count))) as editor:
            by_ids.append(completion_time(editor, "*.spe", "speed"))
    completions.append(Row("`*.spe` among ten times as many ids", *by_ids))
    bench.findings.headlines += [
        worst_of(keystrokes, "A keystroke's diagnostics among 2,000 queries, against 200: the worst", at_most=2),
        Row("The same if the editor sends the whole text each time", *sending_all, at_most=2),
        Row("Completion after a filter on the tiles, against 2,000 features", *after_filter, at_most=2),
    ]
    beside_runaway = [Row("hover", busy[0], idle[0]), Row("a syntax error", busy[1], idle[1])]
    bench.findings.others += [
        worst_of(completions, "Other completions, against a small sample: the worst", at_most=2),
        worst_of(beside_runaway, "A keystroke beside a runaway query, against idle: the worst", at_most=2),
    ]


def keystroke_time(editor: Editor, query: str, label: str) -> float:
    """The median for diagnostics, plus that for completion."""

    def diagnose(number: int) -> None:
        editor.type(f"arr({number}, {query}x)")
        editor.diagnostic_codes()

    diagnosing = statistics.median(milliseconds(lambda: diagnose(number)) for number in range(300))
    return diagnosing + completion_time(editor, query, label)


def measure_schemas(bench: Bench) -> None:
    schemas = bench.corpus("schemas")
    if not schemas:
        return
    with Editor(bench.assay, tiles(bench, 2000)) as sample:
        by_path = keystroke_time(sample, "features.*.prop", "properties")
        anywhere = keystroke_time(sample, "**.spe", "speedLimit")
    rows = []
    for name, path, typed, label in [("compose-spec", "services.*", "healthc", "healthcheck"),
                                     ("openapi-3.2", "paths.*.get", "operationI", "operationId"),
                                     ("geojson-feature", "geometry", "coor", "coordinates")]:
        with Editor(bench.assay, schemas / f"{name}.json", "schema") as editor:
            for query, peer in ((f"{path}.{typed}", by_path), (f"**.{typed}", anywhere)):
                rows.append(Row(f"{name}, `{query}`", keystroke_time(editor, query, label), peer))
    bench.findings.others.append(worst_of(rows, "A keystroke on a schema, against a sample: the worst", at_most=2))
