"""Running and timing whole processes."""

import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from typing import NamedTuple

Command = list[object]


class Finished(NamedTuple):
    output: bytes
    time: float


class Failure(Exception):
    """What was measured cannot be trusted."""


def require(condition: bool, what: str) -> None:
    if not condition:
        raise Failure(f"wrong answer: {what}")


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def run(command: Command, output_to: int = subprocess.PIPE) -> Finished:
    words = [str(word) for word in command]
    start = time.perf_counter()
    process = subprocess.run(words, stdin=subprocess.DEVNULL, stdout=output_to)
    elapsed = (time.perf_counter() - start) * 1000
    if process.returncode != 0:
        raise Failure(f"status {process.returncode} from {words[:12]}")
    return Finished(process.stdout or b"", elapsed)


def time_of(command: Command) -> float:
    return run(command, output_to=subprocess.DEVNULL).time


def race(rounds: int, *runners: Command | Callable[[], float]) -> list[float]:
    """The median time of each. They take turns, so that a busy spell of the machine hits all."""
    times: list[list[float]] = [[] for _ in runners]
    for _ in range(rounds):
        for runner, own in zip(runners, times):
            own.append(runner() if callable(runner) else time_of(runner))
    return [statistics.median(own) for own in times]


def peak_megabytes(command: Command) -> float:
    """From a parent that is small, as a child's peak counts what its parent held."""
    with tempfile.NamedTemporaryFile("r") as report:
        time_of(["time", "--format=%M", "--output", report.name, *command])
        return int(report.read()) * 1024 / 1e6
