"""Comparing the answers of programs that print the same values differently."""

import json
import math
import subprocess
import zlib
from typing import Any, NamedTuple

from processes import Command, require


class Digest(NamedTuple):
    lines: int
    checksum: int


def digest_of(command: Command) -> Digest:
    """For output that is too large to hold."""
    lines = checksum = 0
    with subprocess.Popen([str(word) for word in command], stdout=subprocess.PIPE) as process:
        assert process.stdout
        while block := process.stdout.read(1 << 16):
            lines += block.count(b"\n")
            checksum = zlib.crc32(block, checksum)
    require(process.returncode == 0, f"none from {command}")
    return Digest(lines, checksum)


def values_in(json_lines: bytes) -> list[Any]:
    return json.loads(b"[" + b",".join(json_lines.splitlines()) + b"]")


def agree(ours: Any, theirs: Any) -> bool:
    """3.0 is 3, and sums of floats may differ in their last digits."""
    if ours == theirs:
        return True
    if isinstance(ours, list) and isinstance(theirs, list):
        return len(ours) == len(theirs) and all(map(agree, ours, theirs))
    return isinstance(ours, float) and isinstance(theirs, int | float) and math.isclose(ours, theirs, rel_tol=1e-12)


def require_agreement(ours: list[Any], theirs: list[Any], what: str) -> None:
    require(len(ours) > 0, f"{what}: nothing to compare")
    require(agree(ours, theirs), what)
