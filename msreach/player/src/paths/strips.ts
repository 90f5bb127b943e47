/** The condensed path, the real one and the shortest one, written out with their lengths. */
import { type Child, classes, el, fill, range } from "../kit/dom";
import { Panel } from "../kit/panel";
import type { NodeData } from "../kit/scene";
import { counted, type Route } from "./route";
import { knownFrom, type Moment } from "./story";

const MOST_LETTERS = 110; // of one strip, which is then about two lines
const MOST_LISTED = 40;

const chip = ({ label, name }: NodeData, look: string): HTMLElement =>
  el("bdi", { class: `chip ${look}`, title: name }, label);

/** Chips with arrows between them. A long path loses its middle. */
function chain(chips: HTMLElement[]): Child[] {
  const letters = chips.reduce((sum, each) => sum + (each.textContent ?? "").length + 5, 0);
  const end = Math.max(2, Math.floor((chips.length * MOST_LETTERS) / letters / 2));
  const kept = chips.length > 2 * end + 1 ? [...chips.slice(0, end), "…", ...chips.slice(-end)] : chips;
  return kept.map((each, i) =>
    el("span", { class: "stop" }, i > 0 && el("span", { class: "arrow" }, "→"), each),
  );
}

function strip(name: string, title: string, size: string, current: boolean, content: Child[]): HTMLElement {
  return el(
    "div",
    { class: classes("strip", current && "current"), "data-strip": name },
    el("p", { class: "about" }, el("span", {}, title), el("b", {}, size)),
    el("p", { class: "chain" }, ...content),
  );
}

export class Strips extends Panel {
  constructor() {
    super("The path", "strips");
    this.body.tabIndex = 0;
  }

  show(moment: Moment): void {
    const { route } = moment;
    fill(this.title, route.path.length ? "The path" : "There is no path");
    fill(this.body, ...(route.path.length ? paths(moment) : reachableSet(route)));
  }
}

function paths(moment: Moment): Child[] {
  const { route } = moment;
  const { path, shortest, atlas } = route;
  const { kind, lookup } = moment.steps[moment.k];
  const tone = (node: NodeData): string => (node.cycle ? "tone-cycle contracted" : "tone-witness");
  const condensed = route.condensed.map((c) =>
    chip(atlas.condensed.nodes[c], tone(atlas.condensed.nodes[c])),
  );
  const real = path.map((v, i) => {
    if (i > 0 && i < knownFrom(moment))
      return chip({ ...route.vertex(v), label: "?", name: "" }, "tone-pending");
    return chip(route.vertex(v), classes(tone(route.componentOf(v)), i === lookup?.from && "found"));
  });
  const edges = (count: number): string => counted(count, "edge");
  const searched = shortest.map((v) => chip(route.vertex(v), "shortest"));
  return [
    route.opens &&
      strip(
        "condensed",
        "Condensed: a double ring is a component",
        edges(route.crossings),
        kind === "condensed",
        chain(condensed),
      ),
    strip(
      "recovered",
      route.opens ? "Recovered from P, with the components opened" : "Recovered from P; it passes no cycle",
      edges(route.length(path)),
      kind === "lookup" || kind === "opened",
      chain(real),
    ),
    strip(
      "shortest",
      "Shortest, by breadth-first search (BFS)",
      edges(route.length(shortest)),
      kind === "shortest",
      chain(searched),
    ),
  ];
}

function reachableSet(route: Route): Child[] {
  const { row } = route;
  const listed = range(0, row.R.length)
    .filter((v) => row.R[v])
    .slice(0, MOST_LISTED);
  const more = row.reached - listed.length;
  const members = [
    ...listed.map((v) => chip(route.vertex(v), "tone-plain")),
    more > 0 && `and ${more.toLocaleString("en")} more`,
    !row.reached && "Nothing.",
  ];
  return [
    strip("reached", `What ${row.label} reaches`, counted(row.reached, "vertex", "vertices"), false, members),
    strip("target", "Not among them", "", false, [chip(route.vertex(route.target), "tone-wrong")]),
    el("p", { class: "advice" }, "For a path, pick a shaded vertex, a 1 in R, or another source."),
  ];
}
