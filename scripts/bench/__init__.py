"""The benchmark: see docs/performance.md."""

from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent


class Failure(Exception):
    """A fault to tell the user in a line, with no stack trace."""
