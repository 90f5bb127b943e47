import { phrase, type Text } from "../kit/text";
import type { Tone } from "../kit/theme";
import { type Edge, edgesOf, NONE, type Question } from "./lesson";
import type { Run } from "./run";

const MOST_REASONS = 2;

/** One go at one question. The right answers and the reasons come from lesson/questions.py. */
export class Attempt {
  picked: string[];
  /** Set once the answer has been judged. */
  right?: boolean;
  feedback: Text = [];
  private slip?: string;

  constructor(
    readonly question: Question,
    private readonly run: Run,
  ) {
    this.picked = [...question.given];
  }

  pick(option: string): void {
    const { choose, given, right, why } = this.question;
    if (choose === "path") this.extendPath(Number(option));
    else if (choose === "one") {
      this.picked = [option];
      this.judge(right.includes(option), why[option]);
    } else if (!given.includes(option)) {
      const others = this.picked.filter((each) => each !== option);
      this.picked = others.length < this.picked.length ? others : [...others, option];
    }
  }

  undo(): void {
    if (this.picked.length > this.question.given.length) this.picked.pop();
  }

  /** Judges a choice of several. */
  check(): void {
    const { right, why, given } = this.question;
    const extra = this.picked.filter((option) => !right.includes(option));
    const mistakes = [...extra, ...right.filter((option) => !this.picked.includes(option))];
    const explained = mistakes.length ? mistakes : right.filter((option) => !given.includes(option));
    const reasons = explained.slice(0, MOST_REASONS).flatMap((option): Text => [...why[option], [" "]]);
    const more = mistakes.length - MOST_REASONS;
    this.judge(!mistakes.length, more > 0 ? [...reasons, [`(And ${more} more.)`]] : reasons);
  }

  marks(): Map<string, Tone> {
    const { right, choose, among } = this.question;
    const open = this.right === undefined;
    const chosen: Tone = choose === "path" ? "witness" : among === "cells" ? "shortcut" : "cycle";
    if (open || choose === "path") {
      const marks = new Map<string, Tone>(this.picked.map((option) => [option, chosen]));
      return this.slip ? marks.set(this.slip, "wrong") : marks;
    }
    const marks = new Map<string, Tone>(this.picked.map((option) => [option, "wrong"]));
    for (const option of right) marks.set(option, "witness");
    return marks;
  }

  edges(): Edge[] {
    return this.question.choose === "path" ? edgesOf(this.picked.map(Number).reverse()) : [];
  }

  private extendPath(u: number): void {
    const { run } = this;
    const [row] = this.question.stage.cell as number[];
    const [s, v] = [run.lesson.sources[row], Number(this.picked.at(-1))];
    const names = { s: run.vertices[s].label, u: run.vertices[u].label, v: run.vertices[v].label };
    const mistakes: [string, boolean][] = [
      ["noEdge", !run.hasEdge(u, v)],
      ["unreached", u !== s && run.lesson.P[row][u] === NONE],
      ["repeated", u !== s && this.picked.includes(String(u))],
    ];
    const mistake = mistakes.find(([, made]) => made)?.[0];
    if (mistake) {
      this.slip = String(u);
      this.judge(false, phrase(this.question.why[mistake], names));
      return;
    }
    this.picked.push(String(u));
    const path = run.walk(this.picked.map(Number).reverse());
    if (u === s) this.judge(true, phrase(this.question.why.arrived, { path }));
  }

  private judge(right: boolean, reason: Text): void {
    this.right = right;
    this.feedback = [right ? ["✓ Right. ", "witness"] : ["✗ Not quite. ", "wrong"], ...reason];
  }
}
