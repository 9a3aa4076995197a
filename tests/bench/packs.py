"""Copies of Mojang's vanilla packs, and keystrokes in them."""

import json
import re
import shutil
import statistics
import time
from pathlib import Path

from editor import PackEditor, milliseconds, require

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
            text = re.sub(f"({string})|{noise}", lambda found: re.sub(r"[\n\t]", " ", found[1] or " "), text, flags=re.S)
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
