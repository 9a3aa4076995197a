"""Computo as whole processes, against jq and against a tenth of the data."""

from bench import Bench
from findings import Row, worst_of
from processes import race, require, run
from samples import tiles

ROADS = 'filter($input/features, (f) => f/typeId == "Road" and f/properties/oneway)'
JQ_ROADS = '.features[] | select(.typeId == "Road" and .properties.oneway)'
SCRIPTS = {
    "`map` with `filter`": (f"map({ROADS}, (f) => {{id: f/id, lanes: count(f/properties/lanes)}})",
                            f"[{JQ_ROADS} | {{id, lanes: (.properties.lanes | length)}}]"),
    "`reduce`": ("reduce($input/features, (total, f) => total + f/id % 7, 0)",
                 "reduce .features[] as $f (0; . + $f.id % 7)"),
}


def measure_computo(bench: Bench) -> None:
    features = bench.size(200_000)
    large, small = tiles(bench, features), tiles(bench, features // 10)
    against_jq, growth = [], []
    for name, (script, jq_script) in SCRIPTS.items():
        command = [bench.assay, "eval", "--lang", "computo", "--sugar", "-e", script]
        jq = run(["jq", "-c", jq_script, large])
        require(run([*command, large]).output == jq.output, script)
        ours, few = race(bench.rounds(3), [*command, large], [*command, small])
        against_jq.append(Row(name, ours, jq.time))
        growth.append(Row(name, ours, few))
    bench.findings.others += [
        worst_of(against_jq, f"Computo on {features:,} features, against jq: the worst", at_least=3),
        worst_of(growth, "The same, against a tenth of them: the worst", at_most=12),
    ]
