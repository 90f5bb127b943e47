import { button, type Child, el } from "../kit/dom";
import { plain } from "../kit/text";
import { Attempt } from "./attempt";
import type { Asking } from "./frame";
import type { Question } from "./lesson";
import type { Run } from "./run";

type Outcome = "right" | "wrong" | "skipped";

interface Player {
  redraw(): void;
  forward(): void;
}

/** A Predict run: which question is up, and how each one went the first time. */
export class Predict {
  attempt?: Attempt;
  private readonly outcomes = new Map<Question, Outcome>();
  private readonly check = button("Check", () => this.act((attempt) => attempt.check()), {
    class: "primary",
  });
  private readonly undo = button("Undo", () => this.act((attempt) => attempt.undo()));
  private readonly skip = button("Skip", () => this.player.forward());
  private readonly proceed = button("Continue", () => this.player.forward(), { class: "primary" });

  constructor(
    private readonly run: Run,
    private readonly player: Player,
  ) {}

  /** Puts up the next open question that comes before step k is shown. */
  askBefore(k: number): boolean {
    if (this.attempt) this.settle(this.attempt.question, "skipped");
    const question = this.run.lesson.questions.find((each) => each.before === k && !this.outcomes.has(each));
    this.attempt = question && new Attempt(question, this.run);
    return Boolean(question);
  }

  /** Step k is on screen, so the answers up to it have been given away. */
  arrive(k: number): void {
    this.attempt = undefined;
    for (const question of this.run.lesson.questions)
      if (question.before <= k) this.settle(question, "skipped");
  }

  asking(): Asking | undefined {
    const { attempt } = this;
    if (!attempt) return undefined;
    const pick = (option: string): void => this.act(() => attempt.pick(option));
    const open = attempt.right === undefined;
    return {
      question: attempt.question,
      marks: attempt.marks(),
      edges: attempt.edges(),
      pick: open ? pick : undefined,
    };
  }

  buttons(): Child[] {
    const { attempt } = this;
    if (attempt?.right !== undefined) return [this.proceed];
    const choose = attempt?.question.choose;
    return [choose === "all" && this.check, choose === "path" && this.undo, this.skip];
  }

  score(): Child[] {
    const { questions } = this.run.lesson;
    const tally = (some: Question[]): string =>
      `${some.filter((question) => this.outcomes.get(question) === "right").length} of ${some.length}`;
    const retry = (question: Question): Child => {
      const outcome = this.outcomes.get(question);
      const again = (): void => {
        this.attempt = new Attempt(question, this.run);
        this.player.redraw();
      };
      const label = outcome === "wrong" ? "✗ missed" : "skipped";
      return (
        outcome !== "right" && button(label, again, { class: outcome, title: plain(question.stage.headline) })
      );
    };
    const rows = [...new Set(questions.map(({ concept }) => concept))].map((concept) => {
      const some = questions.filter((question) => question.concept === concept);
      return el(
        "tr",
        {},
        el("th", { scope: "row" }, concept),
        el("td", {}, tally(some)),
        el("td", {}, ...some.map(retry)),
      );
    });
    const missed = questions.some((question) => this.outcomes.get(question) !== "right");
    return [
      el(
        "p",
        { class: "total" },
        el("b", {}, `${tally(questions)} right`),
        missed && " at the first try. Click a miss to go back to it.",
      ),
      el("table", { class: "score" }, el("tbody", {}, ...rows)),
    ];
  }

  private act(change: (attempt: Attempt) => void): void {
    const { attempt } = this;
    if (!attempt) return;
    change(attempt);
    if (attempt.right !== undefined) this.settle(attempt.question, attempt.right ? "right" : "wrong");
    this.player.redraw();
    if (attempt.right !== undefined) this.proceed.focus({ preventScroll: true });
  }

  private settle(question: Question, outcome: Outcome): void {
    if (!this.outcomes.has(question)) this.outcomes.set(question, outcome);
  }
}
