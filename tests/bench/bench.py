"""What all parts of a run share."""

import os
from dataclasses import dataclass
from pathlib import Path

from findings import Findings

HERE = Path(__file__).resolve().parent


@dataclass
class Bench:
    build: Path
    samples: Path
    # Above 1, samples are that many times smaller, for a quick look.
    shrink: int
    # The queries of the suite to run; all if it is empty.
    query_names: list[str]
    findings: Findings

    @property
    def assay(self) -> Path:
        return self.build / "assay"

    @property
    def helper(self) -> Path:
        return self.build / "tests/assay-bench"

    def size(self, full: int) -> int:
        return full // self.shrink

    def rounds(self, full: int) -> int:
        return full if self.shrink == 1 else 1

    def corpus(self, name: str) -> Path | None:
        """Leaves a note if it is missing."""
        folder = Path(os.environ.get("ASSAY_CORPORA", ""), name).resolve()
        if folder.is_dir():
            return folder
        self.findings.notes.append(f"Not measured: `{name}`, which is not in `$ASSAY_CORPORA`.")
        return None
