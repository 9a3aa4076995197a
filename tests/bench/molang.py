"""Molang: one evaluation against C++ and molangjs, and whole processes on JSON Lines."""

import json
import math
import statistics
from pathlib import Path
from typing import Any

from answers import digest_of, values_in
from bench import HERE, Bench
from findings import Row, worst_of
from processes import race, require, run
from samples import animation_contexts


def time_formulas(bench: Bench, contexts: Path) -> list[dict[str, Any]]:
    formulas = values_in(run([bench.helper, "molang", contexts]).output)
    for formula in formulas:
        peer = json.loads(run(["node", HERE / "molangjs.mjs", contexts, formula["source"]]).output)
        require(math.isclose(peer["sum"], formula["sum"], rel_tol=1e-6), formula["source"])
        formula["molangjs"] = peer["time"]
    return formulas


def measure_jobs(bench: Bench, source: str) -> None:
    count = bench.size(500_000)
    one_job = [bench.assay, "eval", "--lang", "molang", "-e", source, animation_contexts(bench, count)]
    two_jobs = [*one_job, "--jobs", 2]
    interpreted = digest_of([*one_job, "--no-jit"])
    require(interpreted.lines == count, "Molang's count of results")
    require(digest_of(one_job) == digest_of(two_jobs) == interpreted, "Molang on two jobs, one, and interpreted")
    two, one = race(bench.rounds(5), two_jobs, one_job)
    bench.findings.headlines.append(Row(f"Molang on {count:,} lines: two jobs, against one", two, one, at_least=1.5))


def measure_molang(bench: Bench) -> None:
    contexts = animation_contexts(bench, 1000)
    rounds = [time_formulas(bench, contexts) for _ in range(bench.rounds(3))]
    # The best round of each side, as a shared machine can slow down for seconds at a time.
    formulas = [{key: min(one[key] for one in own) for key in own[0]} for own in zip(*rounds)]

    def against(peer: str) -> list[Row]:
        return [Row(formula["name"], formula["compiled"], formula[peer], "ns") for formula in formulas]

    cached, molangjs = (statistics.mean(formula[key] for formula in formulas) for key in ("cached", "molangjs"))
    bench.findings.others += [
        worst_of(against("native"), f"Molang, {len(formulas)} formulas, against C++: the worst", at_most=3),
        worst_of(against("molangjs"), "The same, against molangjs: the worst", at_least=10),
        Row("Their mean with a look-up by source before each, against molangjs", cached, molangjs, "ns", at_least=10),
    ]
    measure_jobs(bench, formulas[0]["source"])
