import { classes, el, fill } from "../kit/dom";
import { Panel } from "../kit/panel";
import { rich } from "../kit/text";
import type { Frame } from "./frame";
import { type Call, midOf } from "./lesson";

const [SOLVE_LEFT, SOLVE_RIGHT] = [3, 6];

export class CodePanel extends Panel {
  constructor() {
    super("Pseudocode", "code");
  }

  show({ run, step }: Frame): void {
    const [title, lines] = run.lesson.pseudocode[step.chapter];
    const caller = step.call ? callersLine(run.top, step.call) : 0;
    fill(this.title, title);
    const items = lines.map((line, i) => {
      const current = i + 1 === step.line;
      const attributes = {
        class: classes(current && "current"),
        "aria-current": current ? "step" : undefined,
      };
      return el(
        "li",
        attributes,
        el("span", {}, ...rich(line)),
        i + 1 === caller && el("small", {}, "caller waits here"),
      );
    });
    fill(this.body, el("ol", {}, ...items));
  }
}

/** The line at which the call above this one waits for it, or 0 for the top call. */
function callersLine(top: Call, [lo, hi]: Call): number {
  let [call, line] = [top, 0];
  while (call[0] !== lo || call[1] !== hi) {
    const mid = midOf(call);
    line = lo < mid ? SOLVE_LEFT : SOLVE_RIGHT;
    call = lo < mid ? [call[0], mid] : [mid, call[1]];
  }
  return line;
}
