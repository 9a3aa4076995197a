"""Ascent: three classic programs against DuckDB's recursive queries, and how its plans grow."""

import json
import math
import random
from collections.abc import Callable

from answers import require_agreement
from bench import HERE, Bench
from duckdb_peer import DuckDb
from findings import Row, worst_of
from processes import race, require, run

Facts = dict[str, set[tuple[int, int]]]


def random_graph(bench: Bench, draw: random.Random) -> Facts:
    nodes = math.isqrt(bench.size(1_000_000))
    edges: set[tuple[int, int]] = set()
    while len(edges) < 5 * nodes:
        edges.add((draw.randrange(nodes), draw.randrange(nodes)))
    return {"edge": edges}


def family(bench: Bench, draw: random.Random) -> Facts:
    """Each person has two parents in the generation before."""
    generations = 30
    width = math.isqrt(bench.size(40_000))
    parents = set()
    for child in range(width, generations * width):
        first_elder = (child // width - 1) * width
        parents |= {(parent, child) for parent in draw.sample(range(first_elder, first_elder + width), 2)}
    return {"parent": parents}


def pointer_statements(bench: Bench, draw: random.Random) -> Facts:
    """As in a real program, most statements copy, and they stay within a module."""
    module_size = 500
    statements_in_module = {"address": 150, "assign": 400, "load": 80, "store": 80}
    facts: Facts = {kind: set() for kind in statements_in_module}
    for first in range(0, bench.size(15_000), module_size):
        variables = range(first, first + module_size)
        for kind, count in statements_in_module.items():
            facts[kind] |= {(draw.choice(variables), draw.choice(variables)) for _ in range(count)}
    return facts


PROGRAMS: dict[str, Callable[[Bench, random.Random], Facts]] = {
    "closure": random_graph,
    "same-generation": family,
    "points-to": pointer_statements,
}


def measure_program(bench: Bench, duckdb: DuckDb, name: str, facts: Facts) -> Row:
    """assay also reads its facts, and sorts and prints all relations. DuckDB starts from tables."""
    sample = bench.samples / f"{name}.json"
    sample.write_text(json.dumps({relation: sorted(pairs) for relation, pairs in facts.items()}))
    for relation, pairs in facts.items():
        values = ", ".join(map(str, sorted(pairs)))
        duckdb.execute(f"CREATE OR REPLACE TABLE {relation}(a, b) AS VALUES {values}")
    command = [bench.assay, "eval", HERE / "datalog" / f"{name}.ascent", sample]
    sql = (HERE / "datalog" / f"{name}.sql").read_text()
    answer = json.loads(run(command).output)["answer"]
    require_agreement(answer, duckdb.rows(f"{sql} ORDER BY ALL"), name)
    run_duckdb, _ = duckdb.fastest_way(sql)
    ours, peer = race(bench.rounds(5), command, run_duckdb)
    return Row(f"Ascent, {name}, {len(answer):,} tuples, against DuckDB", ours, peer, at_least=1)


def measure_ascent(bench: Bench) -> None:
    with DuckDb() as duckdb:
        for name, make_facts in PROGRAMS.items():
            bench.findings.headlines.append(measure_program(bench, duckdb, name, make_facts(bench, random.Random(1))))


def measure_growth(bench: Bench) -> None:
    """Each program makes its own input, of a size N, and has N as its answer."""
    sizes = (bench.size(500_000), bench.size(50_000))
    rows = []
    for program in sorted((HERE / "growth").glob("*.ascent")):
        rules = program.read_text()
        commands = [[bench.assay, "eval", "--lang", "ascent", "-e", f"const N: i32 = {size};\n{rules}"]
                    for size in sizes]
        for size, command in zip(sizes, commands):
            require(json.loads(run(command).output)["answer"] == [[size]], program.name)
        large, small = race(bench.rounds(3), *commands)
        rows.append(Row(program.stem, large, small))
    measure = f"Ascent's plans, {len(rows)} programs of size {sizes[0]:,}, against {sizes[1]:,}: the worst"
    bench.findings.others.append(worst_of(rows, measure, at_most=15))
