"""The suite on one document: as whole processes against jq, and loaded against walk. Also what loading costs."""

import json
import statistics
from pathlib import Path

from answers import require_agreement, values_in
from bench import Bench
from findings import Row, median_of, worst_of
from processes import Command, race, require, run
from samples import REAL_DATA, document_of, keyed_by_ids, megabytes, tiles
from suite import COUNTS, chosen_queries


def command_for(bench: Bench, text: str, document: Path) -> Command:
    return [bench.assay, "eval", "--skip-null", "-e", text, document]


def measure_documents(bench: Bench) -> None:
    rows = []
    for query in chosen_queries(bench):
        document = document_of(bench, query.data)
        command = command_for(bench, query.document, document)
        jq = run(["jq", "-c", query.jq_on_document(), document])
        require_agreement(values_in(run(command).output), values_in(jq.output), f"{query.name} on a document")
        rows.append(Row(query.name, race(bench.rounds(5), command)[0], jq.time))
        bench.findings.of_query(query.name).document_against_jq = rows[-1]
    measure = f"One document, {megabytes(document):.0f} MB, against jq: the median"
    bench.findings.headlines += [median_of(rows, measure, at_least=10),
                                 worst_of(rows, "The same: the worst", at_least=5)]


def time_loaded(bench: Bench, text: str, document: Path, expected: list[object]) -> tuple[float, float]:
    """The times of the query and of walk."""
    measured = json.loads(run([bench.helper, "queries", document, text]).output)
    sum_of_ints = sum(value for value in expected if type(value) is int)
    require((measured["results"], measured["sumOfInts"]) == (len(expected), sum_of_ints), f"{text}, loaded")
    return measured["time"], measured["walk"]


def measure_counts(bench: Bench) -> None:
    document = document_of(bench, "tiles")
    all_counts = ", ".join(f"([.features[] | {count.jq}] | length)" for count in COUNTS)
    for count, expected in zip(COUNTS, values_in(run(["jq", all_counts, document]).output), strict=True):
        ours, walk = time_loaded(bench, count.document, document, [expected])
        bench.findings.others.append(Row(f"`{count.document}`, against walk", ours, walk, at_most=count.target))


def measure_loaded(bench: Bench) -> None:
    rows = []
    for query in chosen_queries(bench):
        document = document_of(bench, query.data)
        printed = values_in(run(command_for(bench, query.document, document)).output)
        row = Row(query.name, *time_loaded(bench, query.document, document, printed))
        bench.findings.of_query(query.name).loaded_against_walk = row
        if not query.simple:
            rows.append(row)
    if rows:
        measure = f"The {len(rows)} loaded queries that are not simple, against walk: the median"
        bench.findings.headlines += [median_of(rows, measure, at_most=0.3),
                                     worst_of(rows, "The same: the worst", at_most=1)]
    if not bench.query_names:
        measure_counts(bench)


def loads(bench: Bench, rounds: int, *jobs: tuple[str, Path]) -> list[dict[str, float]]:
    """For each job, the medians of its time, and of its peak and final memory in bytes."""
    runs = [[json.loads(run([bench.helper, *job]).output) for job in jobs] for _ in range(bench.rounds(rounds))]
    return [{key: statistics.median(one[key] for one in own) for key in own[0]} for own in zip(*runs)]


def measure_loading(bench: Bench) -> None:
    document, pack = document_of(bench, "tiles"), bench.samples / "tiles.assay"
    run([bench.assay, "pack", document, "-o", pack])
    packed, plain = (run(command_for(bench, COUNTS[0].document, sample)).output for sample in (pack, document))
    require(packed == plain, "a count on a pack")
    parse, load, opened = loads(bench, 7, ("parse", document), ("load", document), ("load", pack))
    pack.unlink()
    [tenfold] = loads(bench, 3, ("load", tiles(bench, bench.size(1_000_000))))
    real_peaks = []
    for data in REAL_DATA:
        real = document_of(bench, data)
        [measured] = loads(bench, 1, ("load", real))
        real_peaks.append(Row(data, measured["peak"] / 1e6, megabytes(real), "MB"))
    size = megabytes(document)
    bench.findings.headlines += [
        Row("Peak memory of loading the tiles, against the file", load["peak"] / 1e6, size, "MB", at_most=2.5),
        worst_of(real_peaks, "The same for real data: the worst", at_most=2.5),
    ]
    bench.findings.others += [
        Row("Loading the tiles, against parse", load["time"], parse["time"], at_most=2),
        Row("Memory after loading, against the file", load["after"] / 1e6, size, "MB", at_most=1.5),
        Row("Opening a pack, against loading", opened["time"], load["time"], at_most=0.2),
        Row("Loading ten times as many tiles", tenfold["time"], load["time"], at_most=12),
    ]
    measure_ids(bench)


def measure_ids(bench: Bench) -> None:
    counts = (bench.size(1_000_000), bench.size(100_000))
    commands = [command_for(bench, "count([keys(_)].speed >= 0)", keyed_by_ids(bench, count)) for count in counts]
    for count, command in zip(counts, commands):
        require(int(run(command).output) == count, "looking up every id")
    many, few = race(bench.rounds(3), *commands)
    measure = f"Loading an object of {counts[0]:,} ids and looking each up, against {counts[1]:,}"
    bench.findings.others.append(Row(measure, many, few))
