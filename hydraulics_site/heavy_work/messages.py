"""What a pool and its worker processes send each other, as pickles on the standard streams."""

import pickle
import traceback
from collections.abc import Callable
from typing import IO, Any, Literal, NamedTuple

Kind = Literal["ready", "progress", "result", "error", "no memory", "ended"]


class Task(NamedTuple):
    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    language: str | None
    processor_seconds: float
    clock_seconds: float
    reports_progress: bool


class News(NamedTuple):
    kind: Kind
    value: Any = None
    is_last: bool = False  # the worker has grown, and ends to give its memory back


def send(stream: IO[bytes], message: Task | News) -> None:
    stream.write(pickle.dumps(message))  # whole, or not at all if it cannot be pickled
    stream.flush()


class Raised(NamedTuple):
    """An exception in transit. Pickle alone would call its class with the wrong arguments."""

    kind: type[Exception]
    arguments: tuple[Any, ...]
    attributes: dict[str, Any]

    @classmethod
    def of(cls, error: Exception) -> "Raised":
        trace = "In a worker process:\n" + "".join(traceback.format_exception(error))
        raised = cls(type(error), error.args, vars(error) | {"__notes__": [trace]})
        try:
            pickle.loads(pickle.dumps(raised)).error()
        except Exception:
            return cls(RuntimeError, (trace,), {})
        return raised

    def error(self) -> Exception:
        error = self.kind.__new__(self.kind)
        error.args = self.arguments
        vars(error).update(self.attributes)
        return error
