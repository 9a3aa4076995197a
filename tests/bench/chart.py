"""The suite's times on JSON Lines as SVG. It has no background, and its colours suit a light page and a dark one."""

import math
from html import escape

from findings import Findings

WIDTH, LEFT, RIGHT, TOP, ROW_HEIGHT = 780, 170, 24, 58, 18
INK = "#7a828c"
# The marks differ in shape too, for readers who cannot tell the colours apart.
MARKS = {
    "jq": f'<path d="M-5 4h10l-5 -9z" fill="{INK}"/>',
    "DuckDB, two threads": '<rect x="-4" y="-4" width="8" height="8" fill="#d97706"/>',
    "assay, one job": '<circle r="3.8" fill="none" stroke="#2f81f7" stroke-width="1.6"/>',
    "assay, two jobs": '<circle r="4.5" fill="#2f81f7"/>',
}


def text(x: float, y: float, content: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y + 4:.0f}" text-anchor="{anchor}">{escape(content)}</text>'


def line(x1: float, y1: float, x2: float, y2: float) -> str:
    return f'<path d="M{x1:.0f} {y1:.0f}L{x2:.0f} {y2:.0f}" stroke="{INK}" stroke-opacity=".25"/>'


def mark(x: float, y: float, series: str) -> str:
    return f'<g transform="translate({x:.1f} {y:.0f})">{MARKS[series]}</g>'


def rows_of(findings: Findings) -> list[tuple[str, list[float]]]:
    """Each query with its seconds in the order of `MARKS`, under a heading for its sample, which has none."""
    rows: list[tuple[str, list[float]]] = []
    for name, found in findings.queries.items():
        jq, duckdb = found.lines_against_jq, found.lines_against_duckdb
        if jq and duckdb:
            if (found.lines_label, []) not in rows:
                rows.append((found.lines_label, []))
            rows.append((name, [time / 1000 for time in (jq.peer, duckdb.peer, jq.ours, duckdb.ours)]))
    return rows


def ticks_around(least: float, most: float) -> list[float]:
    ladder = [step * 10.0**power for power in range(-4, 5) for step in (1, 2, 5)]
    first = max(tick for tick in ladder if tick < least)
    last = min(tick for tick in ladder if tick > most)
    return [tick for tick in ladder if first <= tick <= last]


def chart(findings: Findings) -> str:
    rows = rows_of(findings)
    seconds = [time for _, times in rows for time in times]
    ticks = ticks_around(min(seconds), max(seconds))
    bottom = TOP + ROW_HEIGHT * len(rows)

    def x_of(time: float) -> float:
        return LEFT + (WIDTH - LEFT - RIGHT) * math.log(time / ticks[0]) / math.log(ticks[-1] / ticks[0])

    parts = [text(LEFT, 10, "Seconds for each query on JSON Lines, on a logarithmic scale; further left is faster")]
    for column, series in enumerate(reversed(MARKS)):
        x = LEFT + 5 + 170 * column
        parts += [mark(x, 32, series), text(x + 11, 32, series)]
    for tick in ticks:
        x = x_of(tick)
        parts += [line(x, TOP - ROW_HEIGHT / 2, x, bottom - ROW_HEIGHT / 2), text(x, bottom + 2, f"{tick:g}", "middle")]
    for number, (name, times) in enumerate(rows):
        y = TOP + ROW_HEIGHT * number
        if not times:
            parts.append(f'<g font-weight="bold">{text(LEFT - 10, y, name, "end")}</g>')
            continue
        parts += [text(LEFT - 10, y, name, "end"), line(LEFT, y, WIDTH - RIGHT, y)]
        parts += [mark(x_of(time), y, series) for series, time in zip(MARKS, times)]
    opening = (f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 14}" '
               f'viewBox="0 0 {WIDTH} {bottom + 14}" font-family="sans-serif" font-size="13" fill="{INK}">')
    return "\n".join([opening, *parts, "</svg>\n"])
