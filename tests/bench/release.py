"""The linux-x64 release, against the native build."""

from bench import Bench
from findings import Row
from processes import Command, race, require, run
from samples import animation_contexts, document_of, tiles

TEST = "typeId == 'Road' and properties.oneway"
CLOSURE = """relation edge(i32, i32); relation path(i32, i32); relation size(usize);
             edge(x, (x * k + 1) % 1500) <-- for x in 0..1500, for k in 1..4;
             path(x, y) <-- edge(x, y); path(x, z) <-- path(x, y), edge(y, z);
             size(n) <-- agg n = count() in path(_, _);"""


def measure_release(bench: Bench) -> None:
    released = bench.build.with_name("build-linux-x64") / "assay"
    document, lines = document_of(bench, "tiles"), tiles(bench, bench.size(100_000), as_lines=True)
    contexts = animation_contexts(bench, bench.size(200_000))
    jobs: dict[str, Command] = {
        "the filter on a document": ["-e", f"count(features.*{{{TEST}}})", document],
        "the filter on JSON Lines": ["-e", f"{{{TEST}}}.id", lines],
        "a regex on every value": ["-e", "count(**{typeof _ == 'string' and _ == re'.*WAY'})", document],
        "printing it all": ["-e", "features.*", document],
        "Computo": ["--lang", "computo", "--sugar", "-e", "map($input/features, (f) => {id: f/id % 7})", document],
        "Molang": ["--lang", "molang", "-e", "math.cos(q.anim_time * 38) * 80", contexts],
        "Ascent": ["--lang", "ascent", "-e", CLOSURE],
    }
    for name, arguments in jobs.items():
        ours, native = ([program, "eval", *arguments] for program in (released, bench.assay))
        require(run(ours).output == run(native).output, name)
        our_time, native_time = race(bench.rounds(15), ours, native)
        bench.findings.others.append(Row(f"The release, against native: {name}", our_time, native_time, at_most=1.1))
