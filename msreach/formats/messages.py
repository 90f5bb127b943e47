"""Pieces of the readers' notes and errors."""

from msreach.errors import InputError

_LONGEST_QUOTE = 60


def counted(count: int, singular: str, plural: str = "") -> str:
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"


def quoted(value: object) -> str:
    """Part of a file, made fit for a one-line message."""
    text = str(value)
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def at_line(line: int, cause: str) -> InputError:
    return InputError(f"Line {line}: {cause}.")
