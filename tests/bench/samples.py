"""The samples, each made once. The real data comes from npm, and is repeated to size:

flights      vega-datasets, flights-200k.json: U.S. Bureau of Transportation Statistics; open data, with no stated terms
earthquakes  vega-datasets, earthquakes.json: U.S. Geological Survey; public domain
cities       cities.json: the GeoNames Gazetteer, geonames.org; CC BY 4.0
"""

import itertools
import json
import random
import subprocess
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from bench import HERE, Bench

REAL_DATA = {
    "flights": "vega-datasets/data/flights-200k.json",
    "earthquakes": "vega-datasets/data/earthquakes.json",
    "cities": "cities.json/cities.json",
}


def megabytes(path: Path) -> float:
    return path.stat().st_size / 1e6


def cached(path: Path, write: Callable[[BinaryIO], object]) -> Path:
    if not path.exists():
        partial = path.with_suffix(".partial")
        with open(partial, "wb") as file:
            write(file)
        partial.rename(path)
    return path


def write_lines(file: BinaryIO, lines: Iterable[bytes]) -> None:
    file.writelines(line + b"\n" for line in lines)


def tiles(bench: Bench, features: int, as_lines: bool = False) -> Path:
    command = [str(HERE.parents[1] / "scripts/make-tiles"), str(features), *(["--lines"] if as_lines else [])]
    path = bench.samples / f"tiles-{features}.{'jsonl' if as_lines else 'json'}"
    return cached(path, lambda file: subprocess.run(command, stdout=file, check=True))


def real_records(data: str, size: int) -> Iterator[bytes]:
    content = json.loads((HERE / "node_modules" / REAL_DATA[data]).read_bytes())
    records = content["features"] if isinstance(content, dict) else content
    texts = [json.dumps(record, ensure_ascii=False, separators=(",", ":")).encode() for record in records]
    # The sources are sorted, so a small sample draws from all over one.
    step = max(1, sum(map(len, texts)) // size)
    for text in itertools.cycle(texts[::step]):
        yield text
        size -= len(text) + 1
        if size <= 0:
            return


def lines_of(bench: Bench, data: str) -> Path:
    if data == "tiles":
        return tiles(bench, bench.size(1_000_000), as_lines=True)
    size = bench.size(100_000_000)
    return cached(bench.samples / f"{data}-{size}.jsonl", lambda file: write_lines(file, real_records(data, size)))


def document_of(bench: Bench, data: str) -> Path:
    """The records of real data are one array."""
    if data == "tiles":
        return tiles(bench, bench.size(100_000))
    size = bench.size(42_000_000)
    return cached(bench.samples / f"{data}-{size}.json",
                  lambda file: file.write(b"[" + b",\n".join(real_records(data, size)) + b"]\n"))


def every_nth_line(lines: Path, step: int) -> Path:
    def write(file: BinaryIO) -> None:
        with open(lines, "rb") as source:
            file.writelines(itertools.islice(source, 0, None, step))

    return cached(lines.with_stem(f"{lines.stem}-every-{step}"), write)


def keyed_by_ids(bench: Bench, count: int) -> Path:
    def write(file: BinaryIO) -> None:
        file.write(json.dumps({f"way{number}": {"speed": number % 130} for number in range(count)}).encode())

    return cached(bench.samples / f"ids-{count}.json", write)


def animation_contexts(bench: Bench, count: int) -> Path:
    draw = random.Random(1)

    def context(frame: int) -> bytes:
        query = {"anim_time": frame % 1000 / 120, "life_time": 10 + frame / 120, "is_baby": int(frame % 200 < 20),
                 "modified_distance_moved": frame / 30, "modified_move_speed": round(draw.random(), 3)}
        return json.dumps({"query": query}).encode()

    return cached(bench.samples / f"contexts-{count}.jsonl", lambda file: write_lines(file, map(context, range(count))))
