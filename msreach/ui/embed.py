"""Mounts one of the browser entries in player/src/entries as a Streamlit component."""

from functools import cache
from typing import Any

import streamlit as st

from msreach.player import assets


def embed(entry: str, key: str, content: str, live: object = None, *, place: str = "") -> Any:
    """Returns the message that the entry has just sent, or None.

    `content` is JSON and builds the component; it is read again only when `key` changes. `live` is
    passed on at every rerun. `place` tells apart two of one entry on a page.
    """
    mount = st.components.v2.component(f"msreach_{entry}", js=_module(entry), css=assets.styles(entry))
    data = {"key": key, "content": content, "live": assets.to_json(live)}
    return mount(key=f"{entry}{place}", data=data, on_message_change=lambda: None).message


@cache
def _module(entry: str) -> str:
    return f"{assets.script(entry)}\nexport default msreachEntry.default;"
