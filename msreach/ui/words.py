"""Text for Streamlit, which reads nearly every label and message as Markdown."""

import re

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Streamlit rewrites these after Markdown has removed the escapes: links, :emoji:, arrows and dashes.
_STILL_MARKUP = re.compile(r"(?<=[:@<>-])(?=\S)|(?<=www)(?=\.)")


def literal(text: str) -> str:
    """Markdown that shows exactly this text, on one line."""
    guarded = _STILL_MARKUP.sub("\u2060", " ".join(text.split()))
    return _PUNCTUATION.sub(r"\\\g<0>", guarded)
