"""Why an import or an export was refused."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    cause: str
    file: str = ""
    line: int | None = None


class Refused(Exception):
    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults
