"""What a run has found, and its tables in Markdown."""

from collections.abc import Iterable
from dataclasses import dataclass, field


def figure(value: float) -> str:
    decimals = 0 if value >= 100 else 1 if value >= 10 else 2
    return f"{value:,.{decimals}f}"


@dataclass
class Row:
    """assay beside a peer. With `at_least`, the ratio is how many times as fast assay is; else what it takes."""

    measure: str
    ours: float
    peer: float
    unit: str = "ms"
    at_most: float | None = None
    at_least: float | None = None

    @property
    def cost(self) -> float:
        return self.ours / self.peer

    def ratio(self) -> str:
        return f"{figure(1 / self.cost)} × as fast" if self.at_least else f"{figure(self.cost)} ×"

    def target(self) -> str:
        if self.at_least:
            bound, allowed_cost = f"≥ {self.at_least:g}", 1 / self.at_least
        elif self.at_most:
            bound, allowed_cost = f"≤ {self.at_most:g}", self.at_most
        else:
            return ""
        if self.cost <= allowed_cost:
            return f"{bound}: met"
        return f"{bound}: **missed**, takes {self.cost / allowed_cost - 1:.0%} too much"

    def cells(self) -> list[str]:
        amounts = [f"{figure(amount)} {self.unit}" for amount in (self.ours, self.peer)]
        return [self.measure, *amounts, self.ratio(), self.target()]


def standing_for(row: Row, measure: str, **target: float) -> Row:
    return Row(f"{measure} ({row.measure})", row.ours, row.peer, row.unit, **target)


def worst_of(rows: Iterable[Row], measure: str, **target: float) -> Row:
    return standing_for(max(rows, key=lambda row: row.cost), measure, **target)


def median_of(rows: Iterable[Row], measure: str, **target: float) -> Row:
    """Of two in the middle, it is the one that is worse for assay."""
    ordered = sorted(rows, key=lambda row: row.cost)
    return standing_for(ordered[len(ordered) // 2], measure, **target)


def markdown(title: str, heads: list[str], rows: list[list[str]]) -> str:
    rule = "|---|" + "--:|" * (len(heads) - 1)
    head, *body = ("| " + " | ".join(cells) + " |" for cells in (heads, *rows))
    return "\n".join([f"### {title}", "", head, rule, *body])


@dataclass
class QueryFindings:
    """Each row is named after the query, and is there only if its part has run."""

    lines_label: str = ""
    lines_against_jq: Row | None = None
    lines_against_duckdb: Row | None = None
    document_against_jq: Row | None = None
    loaded_against_walk: Row | None = None

    def cells(self) -> list[str]:
        cells = []
        for row in (self.lines_against_jq, self.lines_against_duckdb, self.document_against_jq):
            cells += [figure(row.ours), figure(1 / row.cost)] if row else ["", ""]
        loaded = self.loaded_against_walk
        return cells + ([figure(loaded.ours), figure(loaded.cost)] if loaded else ["", ""])


@dataclass
class Findings:
    headlines: list[Row] = field(default_factory=list)
    queries: dict[str, QueryFindings] = field(default_factory=dict)
    others: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def of_query(self, name: str) -> QueryFindings:
        return self.queries.setdefault(name, QueryFindings())

    def markdown(self) -> str:
        heads = ["Measure", "assay", "Against", "Ratio", "Target"]
        query_heads = ["Query", "Lines, ms", "× as fast as jq", "Two jobs, ms", "× as fast as DuckDB",
                       "Document, ms", "× as fast as jq", "Loaded, ms", "× walk's time"]
        tables = [
            ("Targets", heads, [row.cells() for row in self.headlines]),
            ("The suite", query_heads, [[name, *found.cells()] for name, found in self.queries.items()]),
            ("Other measures", heads, [row.cells() for row in self.others]),
        ]
        return "\n\n".join([markdown(title, own, rows) for title, own, rows in tables if rows] + self.notes)
