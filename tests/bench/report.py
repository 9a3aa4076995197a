"""Measures assay beside its peers and prints a Markdown table. Usage: report.py BUILD SAMPLES [--small | --PART]"""

import json
import math
import os
import random
import statistics
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from editor import Editor, completion_times, milliseconds, require, time_in_long_file, times_beside
from packs import copy_five_files, copy_for_jq, copy_side_by_side, keystroke_times

BUILD, SAMPLES = Path(sys.argv[1]), Path(sys.argv[2])
ASSAY = BUILD / "assay"
MAKE_TILES = Path(__file__).parents[2] / "scripts/make-tiles"
TEST = "typeId == 'Road' and properties.oneway"
JQ_TEST = '.typeId == "Road" and .properties.oneway'


class Finished(NamedTuple):
    output: bytes
    time: float
    peak: int


def run(*command: object, output_to: int = subprocess.PIPE) -> Finished:
    result = []

    def work() -> None:
        process = subprocess.Popen([str(word) for word in command], stdout=output_to)
        output = process.stdout.read() if process.stdout else b""
        _, status, usage = os.wait4(process.pid, 0)
        require(status == 0, f"{command} failed")
        result.extend((output, usage.ru_maxrss * 1024))

    time = milliseconds(work)
    return Finished(result[0], time, result[1])


def race(rounds: int, *commands: list[object], output_to: int = subprocess.PIPE) -> list[Finished]:
    """Runs the commands in turn, and gives each one's median run."""
    runs = [[run(*command, output_to=output_to) for command in commands] for _ in range(rounds)]
    return [sorted(own, key=lambda finished: finished.time)[rounds // 2] for own in zip(*runs)]


def tiles(features: int, *flags: str) -> Path:
    path = SAMPLES / f"tiles-{features}.{'jsonl' if flags else 'json'}"
    if not path.exists():
        with open(path.with_suffix(".partial"), "wb") as partial:
            subprocess.run([MAKE_TILES, str(features), *flags], stdout=partial, check=True)
        path.with_suffix(".partial").rename(path)
    return path


def keyed_by_ids(count: int) -> Path:
    path = SAMPLES / f"ids-{count}.json"
    path.write_text(json.dumps({f"way{number}": {"speed": number % 130} for number in range(count)}))
    return path


def row(measure: str, ours: float, peer: float, unit: str, target: float | None = None) -> None:
    ratio = ours / peer
    verdict = "" if target is None else f"≤ {target:.3g}: {'met' if ratio <= target else '**missed**'}"
    figures = " | ".join(f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f} {unit}" for value in (ours, peer))
    print(f"| {measure} | {figures} | {ratio:.2f} | {verdict} |", flush=True)


def table(title: str) -> None:
    print(f"\n### {title}\n\n| Measure | assay | Against | Ratio | Target |\n|---|--:|--:|--:|---|")


def loads(*jobs: tuple[str, Path]) -> list[dict[str, float]]:
    rounds = [[json.loads(run(BUILD / "tests/assay-bench", *job).output) for job in jobs] for _ in range(7)]
    return [{key: statistics.median(one[key] for one in own) for key in own[0]} for own in zip(*rounds)]


def measure_engine(features: int, has_targets: bool) -> dict[str, float]:
    """Returns the figures that must grow no faster than the sample."""
    sample, pack = tiles(features), SAMPLES / "tiles.assay"
    megabytes = sample.stat().st_size / 1e6
    table(f"{features:,} features, {megabytes:.3g} MB")

    def judged(measure: str, ours: float, peer: float, unit: str, target: float | None) -> None:
        row(measure, ours, peer, unit, target if has_targets else None)

    run(ASSAY, "pack", sample, "-o", pack)
    parse, load, opened = loads(("parse", sample), ("load", sample), ("load", pack))
    judged("Load, against parse", load["time"], parse["time"], "ms", 2)
    judged("Peak memory, against the file", load["peak"] / 1e6, megabytes, "MB", 4)
    judged("Memory after loading, against the file", load["after"] / 1e6, megabytes, "MB", 1.5)
    judged("Opening a pack, against load", opened["time"], load["time"], "ms", 1 / 5)

    query = f"count(features.*{{{TEST}}})"
    ours, peer = race(5 if features < 1e6 else 1, [ASSAY, "eval", "-e", query, "--sample", sample],
                      ["jq", f"[.features[] | select({JQ_TEST})] | length", sample])
    require(ours.output == peer.output == run(ASSAY, "eval", "-e", query, "--sample", pack).output, query)
    judged("The filter as a whole process, against jq", ours.time, peer.time, "ms", 1 / 6)
    pack.unlink()

    times = json.loads(run(BUILD / "tests/assay-bench", "queries", sample).output)
    for name, text, target in [("filter", query, 0.25), ("search", "count(** == 'MOTORWAY')", 1),
                               ("rareKey", "count(**.toll)", 0.2),
                               ("commonKey", "count(**.speedLimit.value > 80)", 0.2),
                               ("plain", "count(features.*{#properties.lanes * 2 > 6})", None)]:
        judged(f"`{text}`, against walk", times[name], times["walk"], "ms", target)
    return {"Load": load["time"], "The filter, loaded": times["filter"], "The search, loaded": times["search"],
            "Peak memory": load["peak"] / 1e6, "Memory after loading": load["after"] / 1e6}


def measure_editor() -> None:
    table("The editor, on 100,000 features")
    with Editor(ASSAY, tiles(2000)) as small, Editor(ASSAY, tiles(100_000)) as large:
        for query, label in [("**.spe", "speedLimit"), ("features.*.prop", "properties"),
                             ("features.*.properties.class == MO", "MOTORWAY"),
                             ("features.*{typeId == 'Sign'}.properties.hei", "height")]:
            base, times = (completion_times(editor, query, label) for editor in (small, large))
            worst = statistics.quantiles(times, n=100)[98]
            row(f"Completing `{query}` (p99 {worst:.1f} ms), against 2,000 features",
                statistics.median(times), statistics.median(base), "ms", 2)
        idle, busy = (times_beside(large, neighbour) for neighbour in ("count(features)", "count(**.**.**.**.**.**{_ + 1 < 0})"))
        row("Hover beside a runaway query, against idle", busy[0], idle[0], "ms", 2)
        row("A syntax error beside a runaway query, against idle", busy[1], idle[1], "ms", 2)
        few, many = (time_in_long_file(large, count) for count in (200, 2000))
        row("A keystroke's diagnostics among 2,000 queries, against 200", many, few, "ms")


def measure_schemas() -> None:
    if "ASSAY_CORPORA" not in os.environ:
        return print("\nSchemas are not measured: ASSAY_CORPORA is not set.")

    def keystroke(editor: Editor, query: str, label: str) -> float:
        def diagnosed(number: int) -> None:
            editor.type(f"arr({number}, {query}x)")
            editor.diagnostic_codes()

        diagnosing = statistics.median(milliseconds(lambda: diagnosed(number)) for number in range(300))
        return diagnosing + statistics.median(completion_times(editor, query, label))

    table("A keystroke's diagnostics and completion on a schema, against the like on 2,000 features")
    with Editor(ASSAY, tiles(2000)) as sample:
        by_path, anywhere = keystroke(sample, "features.*.prop", "properties"), keystroke(sample, "**.spe", "speedLimit")
    for name, path, typed, label in [("compose-spec", "services.*", "healthc", "healthcheck"),
                                     ("openapi-3.2", "paths.*.get", "operationI", "operationId"),
                                     ("geojson-feature", "geometry", "coor", "coordinates")]:
        with Editor(ASSAY, Path(os.environ["ASSAY_CORPORA"], "schemas", f"{name}.json").resolve(), "schema") as editor:
            for start, peer in ((path, by_path), ("**", anywhere)):
                row(f"{name}: `{start}.{typed}`", keystroke(editor, f"{start}.{typed}", label), peer, "ms", 2)


def measure_ids() -> None:
    table("An object keyed by 1,000,000 ids, against 100,000")
    samples = {count: keyed_by_ids(count) for count in (100_000, 1_000_000)}
    few, many = race(3, *([ASSAY, "eval", "-e", "count([keys(_)].speed >= 0)", "--sample", path]
                          for path in samples.values()))
    require((int(few.output), int(many.output)) == tuple(samples), "looking up every id")
    row("Load and look up every key", many.time, few.time, "ms")
    medians = []
    for path in samples.values():
        with Editor(ASSAY, path) as editor:
            medians.append(statistics.median(completion_times(editor, "*.spe", "speed")))
    row("Completing `*.spe`", medians[1], medians[0], "ms")


def measure_lines(features: int) -> None:
    sample = tiles(features, "--lines")
    table(f"JSON Lines, {sample.stat().st_size / 1e6:.3g} MB")
    command = [ASSAY, "eval", "--sample", sample, "-e", f"{{{TEST}}}.id or -1"]
    one, two = race(5, command, [*command, "--jobs", 2])
    peer = run("jq", f"if {JQ_TEST} then .id else -1 end", sample)
    require(one.output == two.output == peer.output, "JSON Lines")
    row("One job, against jq", one.time, peer.time, "ms")
    row("Two jobs, against one", two.time, one.time, "ms")
    row("Peak memory with two jobs, against the file", two.peak / 1e6, sample.stat().st_size / 1e6, "MB")


def measure_computo() -> None:
    table("Computo, on 200,000 features")
    roads = 'filter($input/features, (f) => f/typeId == "Road" and f/properties/oneway)'
    scripts = {
        "`map` with `filter`": (
            f"map({roads}, (f) => {{id: f/id, lanes: count(f/properties/lanes)}})",
            f"[.features[] | select({JQ_TEST}) | {{id, lanes: (.properties.lanes | length)}}]"),
        "`reduce`": (
            "reduce($input/features, (total, f) => total + f/id % 7, 0)",
            "reduce .features[] as $f (0; . + $f.id % 7)"),
    }
    for name, (script, peer_script) in scripts.items():
        command = [ASSAY, "eval", "--lang", "computo", "--sugar", "-e", script, "--sample"]
        ours, few, peer = race(3, [*command, tiles(200_000)], [*command, tiles(20_000)],
                               ["jq", "-c", peer_script, tiles(200_000)])
        require(ours.output == peer.output, script)
        row(f"{name} as a whole process, against jq", ours.time, peer.time, "ms", 1 / 3)
        row(f"{name}, against 20,000 features", ours.time, few.time, "ms", 12)


def animation_contexts(count: int) -> Path:
    draw, path = random.Random(1), SAMPLES / f"contexts-{count}.jsonl"
    with open(path, "w") as lines:
        for frame in range(count):
            query = {"anim_time": frame % 1000 / 120, "life_time": 10 + frame / 120, "is_baby": int(frame % 200 < 20),
                     "modified_distance_moved": frame / 30, "modified_move_speed": round(draw.random(), 3)}
            print(json.dumps({"query": query}), file=lines)
    return path


def time_formulas(contexts: Path) -> list[dict]:
    formulas = [json.loads(line) for line in run(BUILD / "tests/assay-bench", "molang", contexts).output.splitlines()]
    for formula in formulas:
        peer = json.loads(run("node", Path(__file__).with_name("molangjs.mjs"), contexts, formula["source"]).output)
        require(math.isclose(peer["sum"], formula["sum"], rel_tol=1e-6), formula["source"])
        formula["peer"] = peer["time"]
    return formulas


def measure_molang() -> None:
    contexts = animation_contexts(1000)
    # The best round of each side, as a shared machine can slow down for seconds at a time.
    formulas = [{key: min(one[key] for one in rounds) for key in rounds[0]}
                for rounds in zip(*(time_formulas(contexts) for _ in range(5)))]
    table("Molang, one evaluation")
    for formula in formulas:
        row(f"{formula['name']}: `{formula['source']}`, against C++", formula["compiled"], formula["native"], "ns", 3)
    for formula in formulas:
        row(f"{formula['name']}, against molangjs", formula["compiled"], formula["peer"], "ns", 1 / 10)
    means = {key: statistics.mean(formula[key] for formula in formulas) for key in ("cached", "peer", "native")}
    row("The mean with a look-up by source before each, against molangjs", means["cached"], means["peer"], "ns", 1 / 10)
    row("The same, against C++", means["cached"], means["native"], "ns")
    command = [ASSAY, "eval", "--lang", "molang", "-e", formulas[0]["source"], "--sample", animation_contexts(500_000)]
    compiled, interpreted = race(5, command, [*command, "--no-jit"])
    require(compiled.output == interpreted.output, "the JIT and the interpreter")
    row("Walk on 500,000 lines as a whole process, against `--no-jit`", compiled.time, interpreted.time, "ms")


def peak_of(command: list[object]) -> int:
    """From a parent that is small, as a child's peak counts what its parent held."""
    report = SAMPLES / "peak.txt"
    run("time", "--format=%M", "--output", report, *command)
    return int(report.read_text()) * 1024


def measure_ascent() -> None:
    draw, edges = random.Random(1), set()
    while len(edges) < 5000:
        edges.add((draw.randrange(1000), draw.randrange(1000)))
    sample, script = SAMPLES / "graph.json", SAMPLES / "graph.sql"
    sample.write_text(json.dumps({"edge": sorted(edges)}))
    script.write_text(f"""
        CREATE TABLE edge(a INTEGER, b INTEGER, PRIMARY KEY(a, b)) WITHOUT ROWID;
        INSERT INTO edge VALUES {", ".join(map(str, sorted(edges)))};
        PRAGMA temp_store = MEMORY;
        WITH RECURSIVE path(a, b) AS (SELECT a, b FROM edge UNION SELECT path.a, edge.b FROM path JOIN edge ON path.b = edge.a)
        SELECT a, b FROM path;""")
    rules = """relation edge(i32, i32); relation path(i32, i32);
               path(x, y) <-- edge(x, y); path(x, z) <-- path(x, y), edge(y, z);"""
    commands = [[ASSAY, "eval", "--lang", "ascent", "-e", rules, "--sample", sample],
                ["sqlite3", ":memory:", f".read '{script}'"]]
    peaks = [peak_of(command) for command in commands]
    ours, peer = race(7, *commands, output_to=subprocess.DEVNULL)
    paths, lines = json.loads(run(*commands[0]).output)["path"], run(*commands[1]).output.splitlines()
    require(paths == sorted([int(node) for node in line.split(b"|")] for line in lines), "the closure")
    table(f"Ascent, the transitive closure of 1,000 nodes and 5,000 edges: {len(paths):,} tuples")
    row("A whole process that prints them, against sqlite3", ours.time, peer.time, "ms", 1 / 10)
    row("Peak memory, against sqlite3", *(peak / 1e6 for peak in peaks), "MB")
    measure_growth()


def measure_growth() -> None:
    """Each program makes its own input, of a size N, and has N as its answer."""
    sizes = (500_000, 50_000)
    table(f"Ascent's plans: a size of {sizes[0]:,}, against {sizes[1]:,}")
    for program in sorted(Path(__file__).with_name("growth").glob("*.ascent")):
        rules = program.read_text()
        commands = [[ASSAY, "eval", "--lang", "ascent", "-e", f"const N: i32 = {size};\n{rules}"] for size in sizes]
        for size, command in zip(sizes, commands):
            require(json.loads(run(*command).output)["answer"] == [[size]], program.name)
        large, small = race(7, *commands, output_to=subprocess.DEVNULL)
        row(rules.splitlines()[0].removeprefix("// "), large.time, small.time, "ms", 15)


def measure_packs() -> None:
    vanilla = Path(os.environ.get("ASSAY_CORPORA", "")).resolve() / "bedrock/vanilla"
    if not vanilla.is_dir():
        print("\nThe figures for packs need ASSAY_CORPORA.")
        return
    check = [ASSAY, "check", "--format", "json", "--fail-on", "error"]
    copies = copy_side_by_side(vanilla, SAMPLES / "packs-ten", 10)
    files = copy_for_jq(vanilla, SAMPLES / "packs-jq")
    one, jq, ten = race(7, [*check, vanilla], ["jq", "empty", *files], [*check, copies])
    require(len(json.loads(ten.output)) == 10 * len(json.loads(one.output)) > 0, "the findings in ten copies")
    table(f"Bedrock's vanilla packs, {len(files):,} files")
    row("`assay check`, against `jq empty`", one.time, jq.time, "ms", 2)
    large, small = keystroke_times(ASSAY, vanilla, copy_five_files(vanilla, SAMPLES / "packs-five"))
    for name, ours, peer in zip(("diagnostics", "completion"), large, small):
        row(f"A keystroke's {name}, against five files", ours, peer, "ms", 2)
    row("Ten copies in one project, against one", ten.time, one.time, "ms", 12)
    row("Their peak memory", peak_of([*check, copies]) / 1e6, peak_of([*check, vanilla]) / 1e6, "MB", 12)


def measure_release() -> None:
    table("The linux-x64 release, against the native build")
    released = BUILD.with_name("build-linux-x64") / "assay"
    document, lines = tiles(100_000), tiles(100_000, "--lines")
    closure = """relation edge(i32, i32); relation path(i32, i32); relation size(usize);
                 edge(x, (x * k + 1) % 1500) <-- for x in 0..1500, for k in 1..4;
                 path(x, y) <-- edge(x, y); path(x, z) <-- path(x, y), edge(y, z);
                 size(n) <-- agg n = count() in path(_, _);"""
    jobs: dict[str, list[object]] = {
        "The filter on 42 MB": ["-e", f"count(features.*{{{TEST}}})", document],
        "The filter on JSON Lines": ["-e", f"{{{TEST}}}.id", lines],
        "A regex on every value": ["-e", "count(**{typeof _ == 'string' and _ == re'.*WAY'})", document],
        "Printing it all": ["-e", "features.*", document],
        "Computo": ["--lang", "computo", "--sugar", "-e", "map($input/features, (f) => {id: f/id % 7})", document],
        "Molang": ["--lang", "molang", "-e", "math.cos(q.anim_time * 38) * 80", animation_contexts(200_000)],
        "Ascent": ["--lang", "ascent", "-e", closure],
    }
    for name, arguments in jobs.items():
        commands = [[program, "eval", *arguments] for program in (released, ASSAY)]
        require(run(*commands[0]).output == run(*commands[1]).output, name)
        ours, native = race(15, *commands, output_to=subprocess.DEVNULL)
        row(name, ours.time, native.time, "ms", 1.1)


def main() -> None:
    SAMPLES.mkdir(parents=True, exist_ok=True)
    languages = {"--computo": measure_computo, "--molang": measure_molang, "--ascent": measure_ascent}
    parts = {**languages, "--schemas": measure_schemas, "--packs": measure_packs, "--release": measure_release}
    if sys.argv[-1] in parts:
        return parts[sys.argv[-1]]()
    is_small = "--small" in sys.argv
    # First, because a child's peak memory counts what this process held when it started that child.
    measure_lines(100_000 if is_small else 1_000_000)
    measure_engine(2000, has_targets=False)
    middle = measure_engine(100_000, has_targets=True)
    if not is_small:
        largest = measure_engine(1_000_000, has_targets=False)
        table("1,000,000 features, against 100,000")
        for name, figure in largest.items():
            row(name, figure, middle[name], "MB" if "emory" in name else "ms", 12)
    measure_editor()
    measure_schemas()
    measure_packs()
    measure_ids()
    for measure in languages.values():
        measure()


main()
