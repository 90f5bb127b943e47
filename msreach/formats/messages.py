"""Pieces of the readers' notes and errors."""

from collections.abc import Sequence

from msreach.errors import InputError

_LONGEST_QUOTE = 60
_MOST_LISTED = 8


def counted(count: int, singular: str, plural: str = "") -> str:
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"


def quoted(value: object) -> str:
    """Part of a file, made fit for a one-line message."""
    text = str(value)
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def listed(values: Sequence[object]) -> str:
    more = f" and {len(values) - _MOST_LISTED:,} more" if len(values) > _MOST_LISTED else ""
    return ", ".join(map(quoted, values[:_MOST_LISTED])) + more


def at_line(line: int, cause: str) -> InputError:
    return InputError(f"Line {line}: {cause}.")


def located(line: int, error: InputError) -> InputError:
    return at_line(line, str(error).rstrip("."))
