"""The suite on JSON Lines, as whole processes: one job against jq, and two against DuckDB."""

from pathlib import Path

from answers import digest_of, require_agreement, values_in
from bench import Bench
from duckdb_peer import DuckDb
from findings import Row, median_of, worst_of
from processes import Command, peak_megabytes, race, require, run
from samples import every_nth_line, lines_of, megabytes
from suite import Query, chosen_queries


def jq_step(bench: Bench) -> int:
    """jq reads one line in so many. It would need ten minutes for them all, and no line's time depends on another."""
    return max(1, bench.size(10))


def command_for(bench: Bench, query: Query, lines: Path, jobs: int) -> Command:
    return [bench.assay, "eval", "--skip-null", "--jobs", jobs, "-e", query.record, lines]


def check_and_time_jq(bench: Bench, duckdb: DuckDb, query: Query, lines: Path) -> float:
    """Compares every value on a part of the lines. Returns jq's time, scaled to them all."""
    part = every_nth_line(lines, jq_step(bench))
    ours = values_in(run(command_for(bench, query, part, jobs=1)).output)
    jq = run(["jq", "-c", query.jq, part])
    require_agreement(ours, values_in(jq.output), f"{query.name}, against jq")
    require_agreement(ours, [value for value, in duckdb.rows(query.sql_on(part))], f"{query.name}, against DuckDB")
    start_up = run(["jq", "-c", query.jq]).time
    return start_up + (jq.time - start_up) * jq_step(bench)


def measure_query(bench: Bench, duckdb: DuckDb, query: Query) -> tuple[Row, Row]:
    lines = lines_of(bench, query.data)
    jq_time = check_and_time_jq(bench, duckdb, query, lines)
    one_job, two_jobs = (command_for(bench, query, lines, jobs) for jobs in (1, 2))
    digest = digest_of(one_job)
    require(digest == digest_of(two_jobs), f"{query.name}, on two jobs")
    run_duckdb, rows = duckdb.fastest_way(query.sql_on(lines))
    require(digest.lines == rows, f"{query.name}, against the count of DuckDB's rows")
    one_time, two_time, duckdb_time = race(bench.rounds(3), one_job, two_jobs, run_duckdb)
    return Row(query.name, one_time, jq_time), Row(query.name, two_time, duckdb_time)


def measure_filter(bench: Bench, query: Query) -> None:
    lines = lines_of(bench, query.data)
    ours, stream = command_for(bench, query, lines, jobs=1), [bench.helper, "stream", lines]
    require(digest_of(ours).lines == int(run(stream).output), "the filter, against stream")
    our_time, stream_time = race(bench.rounds(5), ours, stream)
    bench.findings.headlines.append(Row("The filter on one job, against stream", our_time, stream_time, at_most=2))
    peak = peak_megabytes(command_for(bench, query, lines, jobs=2))
    bench.findings.others.append(Row("JSON Lines: peak memory on two jobs, against the file", peak, megabytes(lines),
                                     "MB"))


def measure_lines(bench: Bench) -> None:
    findings, queries = bench.findings, chosen_queries(bench)
    against_jq: dict[str, list[Row]] = {}
    against_duckdb: list[Row] = []
    with DuckDb() as duckdb:
        for query in queries:
            found = findings.of_query(query.name)
            found.lines_against_jq, found.lines_against_duckdb = measure_query(bench, duckdb, query)
            kind = "tiles" if query.data == "tiles" else "real data"
            found.lines_label = f"{megabytes(lines_of(bench, query.data)):.0f} MB of {kind}"
            against_jq.setdefault(found.lines_label, []).append(found.lines_against_jq)
            against_duckdb.append(found.lines_against_duckdb)
    for label, rows in against_jq.items():
        findings.headlines += [median_of(rows, f"JSON Lines, {label}, against jq: the median", at_least=10),
                               worst_of(rows, "The same: the worst", at_least=5)]
    ahead = sum(row.cost < 1 for row in against_duckdb)
    measure = f"Two jobs against DuckDB, ahead on {ahead} of {len(queries)}: the worst"
    findings.headlines.append(worst_of(against_duckdb, measure, at_least=1))
    for query in queries:
        if query.name == "filter":
            measure_filter(bench, query)
    if jq_step(bench) > 1:
        findings.notes.append(f"On JSON Lines, jq reads one line in {jq_step(bench)}, and its time is scaled. On those "
                              "lines every value is compared with jq's and DuckDB's; on the whole file, the number of "
                              "results with DuckDB's.")
