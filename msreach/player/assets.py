"""The script and the styles of each browser entry, complete and needing no network."""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from msreach.draw.palette import css_variables

_BUNDLES = Path(__file__).parent / "bundles"


@cache
def script(entry: str) -> str:
    """Defines `msreachEntry`, whose `default` mounts the entry."""
    bundle = (_BUNDLES / f"{entry}.js").read_text(encoding="utf-8")
    if "vis.Network" not in bundle:
        return bundle
    return f"if (!globalThis.vis) {{\n{_vis_network()}\n}}\n{bundle}"


@cache
def styles(entry: str) -> str:
    return f".msreach{{{css_variables()}}}\n" + (_BUNDLES / f"{entry}.css").read_text(encoding="utf-8")


def to_json(data: object) -> str:
    """Compact, and safe inside a <script> element."""
    return json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")


def _vis_network() -> str:
    """The copy inside pyvis, with its licence notice."""
    spec = find_spec("pyvis")
    assert spec is not None
    assert spec.origin is not None
    file = Path(spec.origin).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"
    return file.read_text(encoding="utf-8").partition("//# sourceMappingURL")[0]
