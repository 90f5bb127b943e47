/** Pointing at a cell: the spots that several matrices share. */
import type { Place } from "../kit/matrix";
import { type Frame, type Spot, shortcutSpot } from "./frame";
import { edgesOf, NONE } from "./lesson";
import type { Run } from "./run";

/** A matrix's onPoint, from what its cells mean. */
export function pointing(
  frame: Frame,
  spotAt: (row: number, column: number) => Spot,
): (place: Place | null) => void {
  return (place) => frame.point(place && spotAt(...place));
}

/** A cell of the condensed adjacency matrix. */
export function edgeSpot(run: Run, where: string, c: number, d: number): Spot {
  const kept = run.kept(c, d);
  const text = run.say(kept ? "edge" : "noEdge", { u: run.components[c].label, v: run.components[d].label });
  return { where, row: c, column: d, edges: kept ? [kept] : [], text };
}

/** A cell of the recursion's R and P. */
export function reachSpot({ run, k }: Frame, where: string, row: number, c: number): Spot {
  const { lesson, components } = run;
  const before = lesson.condensedP[row][c];
  const names = { s: components[lesson.S[row]].label, v: components[c].label };
  const spot = { where, row, column: c, edges: [] };
  if (lesson.solvedAt[c] > k) return { ...spot, text: run.say("unknown", names) };
  if (before === NONE) return { ...spot, text: run.say("unreached", names) };
  if (run.hasShortcut(row, c, k)) return shortcutSpot(run, where, row, c);
  const text = run.say("reached", { ...names, u: components[before].label });
  return { ...spot, edges: edgesOf(run.pathThrough(row, before, c)), text };
}
