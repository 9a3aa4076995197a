"""Copies of Mojang's vanilla packs, and keystrokes in them."""

import json
import re
import shutil
import statistics
import time
from pathlib import Path

from bench import Bench
from client import PackEditor
from findings import Row, worst_of
from processes import milliseconds, peak_megabytes, race, require, run

EDITED = "resource_pack/animations/wolf.animations.json"
FIVE_FILES = (EDITED, "resource_pack/entity/wolf.entity.json", "behavior_pack/entities/wolf.json",
              "resource_pack/animation_controllers/wolf.animation_controllers.json",
              "resource_pack/render_controllers/wolf.render_controllers.json")


def copy_for_jq(vanilla: Path, target: Path) -> list[Path]:
    """jq stops at a comment, a trailing comma or a raw line end in a string, so it gets blanks for those."""
    string = r'"(?:[^"\\]|\\.)*"'
    files = []
    for file in sorted(vanilla.rglob("*.json")):
        text = file.read_text(encoding="utf-8-sig")
        for noise in (r"//[^\n]*|/\*.*?\*/", r",(?=\s*[\]}])"):
            pattern = re.compile(f"({string})|{noise}", re.S)
            text = pattern.sub(lambda found: re.sub(r"[\n\t]", " ", found[1] or " "), text)
        json.loads(text)
        files.append(target / file.relative_to(vanilla))
        files[-1].parent.mkdir(parents=True, exist_ok=True)
        files[-1].write_text(text)
    return files


def copy_side_by_side(vanilla: Path, target: Path, count: int) -> Path:
    """All packs lie in one folder, and so make one project."""
    for number in range(count):
        for pack in vanilla.iterdir():
            shutil.copytree(pack, target / f"{pack.name}-{number}", copy_function=shutil.copyfile, dirs_exist_ok=True)
    return target


def copy_five_files(vanilla: Path, target: Path) -> Path:
    for name in (*FIVE_FILES, "resource_pack/manifest.json", "behavior_pack/manifest.json"):
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(vanilla / name, target / name)
    return target


def keystroke_times(binary: Path, *packs: Path) -> list[tuple[float, float]]:
    """For each, the medians for a keystroke with its diagnostics, and with a completion of the entity's variables."""
    editors = [PackEditor(binary, folder / EDITED) for folder in packs]
    text = (packs[0] / EDITED).read_text()
    times: list[tuple[list[float], list[float]]] = [([], []) for _ in packs]

    def diagnose(editor: PackEditor, number: int) -> None:
        editor.type(text.replace("variable.body_rot_z", f"{number} + variable.body_rto_z", 1))
        require(editor.diagnostic_codes() == ["never-set"], "a misspelt variable")

    def complete(editor: PackEditor, number: int) -> None:
        place = editor.type(text.replace("variable.body_rot_z", f"{number} + variable.tail_rot‸", 1))
        require(editor.request("textDocument/completion", place)["items"][0]["label"] == "tail_rot_z", "a variable")

    for number in range(300):
        for editor, own in zip(editors, times):
            for keystroke, taken in zip((diagnose, complete), own):
                taken.append(milliseconds(lambda: keystroke(editor, number)))
                time.sleep(0.003)
    for editor in editors:
        editor.__exit__()
    return [(statistics.median(diagnostics), statistics.median(completions)) for diagnostics, completions in times]


def measure_packs(bench: Bench) -> None:
    vanilla = bench.corpus("bedrock/vanilla")
    if not vanilla:
        return
    copies = copy_side_by_side(vanilla, bench.samples / "packs-ten", 10)
    files = copy_for_jq(vanilla, bench.samples / "packs-jq")
    check_one, check_ten = ([bench.assay, "check", "--format", "json", "--fail-on", "error", folder]
                            for folder in (vanilla, copies))
    found_in_one, found_in_ten = (len(json.loads(run(check).output)) for check in (check_one, check_ten))
    require(found_in_ten == 10 * found_in_one > 0, "the findings in ten copies")
    one, jq, ten = race(bench.rounds(5), check_one, ["jq", "empty", *files], check_ten)
    large, small = keystroke_times(bench.assay, vanilla, copy_five_files(vanilla, bench.samples / "packs-five"))
    keystrokes = [Row(*row) for row in zip(("diagnostics", "completion"), large, small)]
    bench.findings.others += [
        Row(f"Bedrock: `assay check` on {len(files):,} files, against `jq empty`", one, jq, at_most=2),
        worst_of(keystrokes, "A keystroke there, against five files: the worst", at_most=2),
        Row("Ten copies in one project, against one", ten, one, at_most=12),
        Row("Their peak memory", peak_megabytes(check_ten), peak_megabytes(check_one), "MB", at_most=12),
    ]
