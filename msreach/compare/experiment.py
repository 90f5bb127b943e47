"""Times the contenders on more and more sources, counts their work, and checks their answers."""

import statistics
import sys
import time
from collections.abc import Iterator
from typing import Any

import numpy as np

from msreach.compare import contenders
from msreach.compare.contenders import Contender
from msreach.compare.design import Design, source_counts
from msreach.compare.report import Point, Report
from msreach.compare.searches import detours, length_table, searches
from msreach.compare.work import counted_run
from msreach.engine.solution import Solution
from msreach.graph import Graph, Ints
from msreach.theory.elkin_trehan import MAX_ELKIN_TREHAN_VERTICES, elkin_trehan

_ELKIN_TREHAN = Contender(
    "Elkin–Trehan",
    gives_paths=False,
    prepare=lambda graph: graph,
    run=lambda graph, sources: elkin_trehan(graph, sources, construction="chains"),
    reached=lambda run, graph, sources: run.rounds.R,
    memory=lambda graph, rows: 16 * graph.n**2,
)
# In the order in which they run, so that a passing bound takes the least telling ones.
ENTRANTS: dict[str, Contender] = {
    **{key: contenders.CONTENDERS[key] for key in ("engine", "scipy", "sweep", "closure", "networkx")},
    "elkin-trehan": _ELKIN_TREHAN,
}
ALWAYS = ("engine", "scipy")  # without these there is no verdict

# Processor time does not count waiting for a busy machine, but on Windows it moves in steps of 16 ms.
_clock = time.perf_counter if sys.platform == "win32" else time.process_time
_MOST_RUNS, _ENOUGH_SECONDS = 5, 0.1
METHOD = (
    f"Each time is the median of up to {_MOST_RUNS} runs on one thread, from the contender's own ready-built "
    "graph to its finished answer. Compilation is never timed."
)
_LONGEST_RUN = 1 / 20  # of the bound, for a contender that may be left out
_MOST_MEASURED_CELLS = 2_000_000  # for the lengths of paths


def measure(design: Design) -> Iterator[Report]:
    """Yields one report again and again as it grows. Call `contenders.warm_up` first."""
    report = Report("running", "Building the graph")
    yield report
    graph, all_sources = design.subject.build()
    report.n, report.m = graph.n, graph.m
    keys = [key for key in ENTRANTS if key in ALWAYS or key in design.contenders]
    counts = source_counts(len(all_sources))
    prepared: dict[str, Any] = {}

    for i, count in enumerate(counts):
        sources = all_sources[:count]
        solution, work = counted_run(graph, sources)
        _compare_paths(report, solution)
        R = solution.R
        del solution  # P is four times the size of R
        point = Point(count, work)
        report.points.append(point)
        for j, key in enumerate(keys):
            if key not in report.left_out and (why := _obstacle(key, graph, sources, report, design)):
                report.left_out[key] = f"from {count:,} sources on: {why}" if i else f"altogether: {why}"
                prepared.pop(key, None)
            if key in report.left_out:
                continue
            contender = ENTRANTS[key]
            report.doing = f"{contender.title}, {count:,} of {counts[-1]:,} sources"
            report.progress = (i + j / len(keys)) / len(counts)
            yield report
            if key not in prepared:
                prepared[key] = contender.prepare(graph)
            point.seconds[key], answer = _timed(contender, prepared[key], sources)
            point.differing[key] = int(np.count_nonzero(contender.reached(answer, graph, sources) != R))
            del answer
            yield report
    report.state, report.progress = "finished", 1
    yield report


def _timed(contender: Contender, prepared: Any, sources: Ints) -> tuple[float, Any]:
    times: list[float] = []
    while len(times) < _MOST_RUNS and sum(times) < _ENOUGH_SECONDS:
        runs, start = 0, _clock()
        while not runs or _clock() == start:  # a coarse clock may need several runs to move at all
            answer = None  # frees the last one first
            answer = contender.run(prepared, sources)
            runs += 1
        times.append((_clock() - start) / runs)
    return statistics.median(times), answer


def _obstacle(key: str, graph: Graph, sources: Ints, report: Report, design: Design) -> str | None:
    """Why this contender cannot take these sources, if it cannot."""
    if key == "elkin-trehan" and graph.n > MAX_ELKIN_TREHAN_VERTICES:
        return f"it takes at most {MAX_ELKIN_TREHAN_VERTICES:,} vertices"
    if not ENTRANTS[key].fits(graph, sources):
        return "it would take too much memory"
    earlier = [(point.sources, point.seconds[key]) for point in report.points[:-1]]
    if key not in ALWAYS and expected_seconds(earlier, len(sources)) > _LONGEST_RUN * design.seconds:
        return "it would use up too much of the time bound"
    return None


def expected_seconds(earlier: list[tuple[int, float]], sources: int) -> float:
    """Continue the line through the last two (sources, seconds). It neither falls nor outgrows the sources."""
    if len(earlier) < 2:
        return earlier[0][1] if earlier else 0
    (fewer, before), (more, latest) = earlier[-2:]
    slope = min(max(0, (latest - before) / (more - fewer)), latest / more)
    return latest + slope * (sources - more)


def _compare_paths(report: Report, solution: Solution) -> None:
    """On as many of the first sources as is cheap."""
    graph = solution.graph
    sources = solution.sources[: max(1, _MOST_MEASURED_CELLS // (graph.n + graph.m // 20))]
    if report.detours is None or len(sources) > report.detours.sources:
        shortest = length_table((search.P for search in searches(graph, sources)), sources)
        report.detours = detours(shortest, length_table(solution.P[: len(sources)], sources))
