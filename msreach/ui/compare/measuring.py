"""An experiment while it runs.

The script stays here until the experiment ends. Streamlit interrupts a script at its next drawing call when
the user presses Stop, changes anything, goes to another page or closes the tab, and that ends the process.
"""

from contextlib import closing
from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from msreach.compare.design import Design
from msreach.compare.report import Report
from msreach.compare.supervisor import supervised
from msreach.ui.compare.results import show_results

_WAITS = {
    "queued": "Waiting for other people's experiments to end: {doing}.",
    "starting": "Loading the compiled code. This is not timed.",
    "compiling": "Compiling the engine. That happens once, can take a minute, and is not timed.",
    "running": "{doing}",
}


@dataclass
class Measurement:
    design: Design
    title: str
    key: str = ""  # of the document, where it is the user's graph
    report: Report | None = None  # None until it has begun
    figures: list[Any] = field(default_factory=list)  # drawn once, each with its SVG


def show_measurement(measurement: Measurement) -> None:
    """Runs it first, if it has not begun."""
    place = st.empty()
    if measurement.report is None:
        with place.container():
            _run(measurement)
    with place.container():
        show_results(measurement)


def _run(measurement: Measurement) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        bar = st.progress(0.0, _WAITS["starting"])
        st.button("Stop")
    with closing(supervised(measurement.design)) as reports:
        for report in reports:
            going = report.state in _WAITS
            measurement.report = (
                replace(report, state="stopped") if going else report
            )  # should this be the last
            if going:
                bar.progress(report.progress, _WAITS[report.state].format(doing=report.doing))
