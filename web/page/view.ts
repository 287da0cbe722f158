// Shows how a question was read, and its answer.

import { GermkitError } from "../package/question.js";
import { changed, toHash, type Question } from "./address.js";
import { byId, element } from "./dom.js";
import type { Engine } from "./engine.js";
import { hasMembers, Member } from "./member.js";
import type { Plan, Planner } from "./plan.js";
import { arranged, refusal, sections } from "./section.js";
import { prose } from "./typeset.js";

/** In milliseconds: a quick answer replaces the old one whole, and a slow one comes section by section. */
const PATIENCE = 250;
/** In characters, on each side of a fault. */
const CONTEXT = 40;

export class View {
  /** The last question, with the options that were guessed for it. */
  completed: Question = { task: "", input: "", options: {} };
  private readonly reading = byId("reading", HTMLDivElement);
  private readonly output = byId("answer", HTMLOutputElement);
  private readonly input = byId("input", HTMLTextAreaElement);
  private work = new AbortController();

  /** `onAdjust` hears of a window or a member that the reader has chosen, which needs no new answer. */
  constructor(
    private readonly engine: Engine,
    private readonly planner: Planner,
    private readonly onAdjust: (change: (question: Question) => Question) => void,
  ) {}

  async show(question: Question): Promise<void> {
    this.work.abort();
    this.work = new AbortController();
    const { signal } = this.work;
    this.completed = question;
    this.input.ariaInvalid = null;
    this.output.ariaBusy = "true";
    this.reading.classList.add("stale");
    this.output.classList.add("stale");
    try {
      if (question.input.trim()) await this.answer(await this.planner.plan(question, signal), signal);
      else this.replace([], []);
    } catch (error) {
      if (signal.aborted) return;
      const column = error instanceof GermkitError ? error.column : null;
      this.input.ariaInvalid = String(column !== null);
      this.replace(column === null ? [] : [pointer(question.input, column)], [refusal(error)]);
    }
    if (!signal.aborted) this.output.ariaBusy = null;
  }

  private replace(reading: readonly Node[], answer: readonly Node[]): void {
    for (const [parent, children] of [
      [this.reading, reading],
      [this.output, answer],
    ] as const) {
      parent.replaceChildren(...children);
      parent.classList.remove("stale");
    }
  }

  private async answer(plan: Plan, signal: AbortSignal): Promise<void> {
    this.completed = plan.question;
    const onWindow = (window: string | null): void => {
      this.onAdjust((question) => ({ ...question, options: changed(question.options, { window }) }));
    };
    const context = { engine: this.engine, signal, onWindow };
    const all = sections(plan.parts, context);
    const done = Promise.all(all.map((section) => section.done));
    await Promise.race([done, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
    signal.throwIfAborted();
    const hasPicture = this.planner.tasks.some((task) => task.isPicture && task.name === plan.parts[0]?.call.task);
    this.replace(readAs(plan), [arranged(all, hasPicture)]);
    await done;
    signal.throwIfAborted();
    let whole = all.find((section) => section.answer)?.answer;
    if (!whole || !hasMembers(plan.question, plan.reading)) return;
    if (plan.question.task === "fibres") {
      // Its answer names the special values by their polynomials alone.
      whole = await this.engine.answer(this.planner.narrowed(plan.question, "family"), signal).catch(() => undefined);
      signal.throwIfAborted();
    }
    const member = new Member(plan, all, whole?.layout.stops ?? [], this.planner, context, (values) => {
      this.onAdjust((question) => ({ ...question, member: values }));
    });
    this.output.append(member.node);
    await member.update();
  }
}

function readAs({ reading, alternatives }: Plan): Node[] {
  const kind = reading.is_function ? "Read as a function" : "Read as an equation";
  const opening =
    reading.formulas.length === 1
      ? kind
      : reading.is_function
        ? "Read as a function with constraints"
        : "Read as equations";
  const links = alternatives.map(({ title, question }) => element("a", { href: toHash(question) }, `Take it ${title}`));
  return [
    element("p", { class: "formulas scrolls", tabindex: "0" }, ...reading.formulas.map(prose)),
    element("p", { class: "remarks" }, prose(`${opening} ${reading.remarks.join(", ")}.`), ...links),
  ];
}

function pointer(input: string, column: number): HTMLElement {
  const characters = Array.from(input);
  const part = (from: number, to: number): string => characters.slice(Math.max(0, from), to).join("");
  const [before, after] = [part(column - 1 - CONTEXT, column - 1), part(column, column + CONTEXT)];
  return element(
    "p",
    { class: "pointer" },
    before,
    element("mark", { title: `column ${column}` }, part(column - 1, column) || " "),
    after,
  );
}
