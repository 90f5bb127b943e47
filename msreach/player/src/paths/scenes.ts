/** What the graph looks like at each step. */
import type { Look, Scene, SceneEdge, SceneNode } from "../kit/scene";
import type { Tone } from "../kit/theme";
import type { Route } from "./route";
import { knownFrom, type Moment } from "./story";

export const SHORTEST: Tone = "cycle4";

/** Paths laid over a picture. A later one covers an earlier one. */
class Marks {
  readonly vertices = new Map<number, Look>();
  readonly edges = new Map<string, Look>();

  add(path: number[], look: Look): void {
    path.forEach((v, i) => {
      this.vertices.set(v, look);
      if (i) this.edges.set(String([path[i - 1], v]), look);
    });
  }
}

/** An excerpt is laid out anew for each pair, so it keeps no zoom from the last. */
const layoutKey = (route: Route, view: string): string =>
  route.atlas.excerpt ? JSON.stringify([view, route.pair]) : view;

export function sceneOf(moment: Moment): Scene {
  const { route } = moment;
  const { kind, lookup } = moment.steps[moment.k];
  if (kind === "condensed") return condensedScene(route);
  const { path, row, source, target, atlas } = route;
  const marks = new Marks();
  marks.add(path.slice(knownFrom(moment)), { tone: "witness", bold: !lookup && kind !== "shortest" });
  if (lookup) marks.add(path.slice(lookup.from, lookup.to + 1), { tone: "witness", bold: true });
  if (kind === "shortest") marks.add(route.shortest, { tone: SHORTEST, bold: true });
  if (kind === "unreached") marks.add([target], { tone: "wrong", bold: true });
  if (kind === "opened") {
    path.forEach((v, i) => {
      if (route.componentOf(v).cycle) marks.vertices.set(v, { tone: "cycle", bold: true });
      if (atlas.component[v] === atlas.component[path[i - 1]]) {
        marks.edges.set(String([path[i - 1], v]), { tone: "cycle", bold: true });
      }
    });
  }

  const inside = (v: number): boolean => Boolean(row.R[v] || route.hidden(v)) || v === source;
  const nodes = atlas.input.nodes.map((node): SceneNode => {
    const mark = marks.vertices.get(node.id);
    return { ...node, filled: inside(node.id), faded: !mark && !inside(node.id), ...mark };
  });
  const edges = atlas.input.edges.map(([from, to]): SceneEdge => {
    const shown = kind === "unreached" ? inside(from) : row.P[to] === from;
    const look = marks.edges.get(String([from, to])) ?? (shown ? { tone: "plain" } : { faded: true });
    return { from, to, ...look };
  });
  return { key: layoutKey(route, "input"), family: layoutKey(route, "opening"), nodes, edges };
}

/** The members of each component in one heap, from which they glide apart. */
export function heaped(route: Route, scene: Scene): Scene {
  const nodes = scene.nodes.map((node) => {
    const { x, y } = route.componentOf(node.id);
    return { ...node, x, y };
  });
  return { ...scene, key: layoutKey(route, "heaped"), nodes };
}

function condensedScene(route: Route): Scene {
  const { condensed, component } = route.atlas;
  const marks = new Marks();
  marks.add(route.condensed, { tone: "witness", bold: true });
  const reached = new Set(component.filter((_, v) => route.row.R[v]));
  const nodes = condensed.nodes.map((node): SceneNode => {
    const mark = marks.vertices.get(node.id);
    const look = mark && node.cycle ? { ...mark, tone: "cycle" as const } : mark;
    return { ...node, filled: reached.has(node.id), faded: !mark && !reached.has(node.id), ...look };
  });
  const edges = condensed.edges.map(([from, to]) => ({
    from,
    to,
    ...(marks.edges.get(String([from, to])) ?? { faded: true }),
  }));
  return { key: layoutKey(route, "condensed"), nodes, edges };
}
