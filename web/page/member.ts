// One member of a family, chosen with sliders.

import { changed, type Question } from "./address.js";
import { element } from "./dom.js";
import type { Reading, Stop } from "./engine.js";
import type { Plan, Planner } from "./plan.js";
import { arranged, refusal, sections, type Context, type Section } from "./section.js";
import { decimal, ROUNDED, Slider, valueOf } from "./slider.js";

export class Member {
  readonly node: HTMLElement;
  private readonly sliders: Slider[];
  private readonly shown = element("div");
  private work = new AbortController();
  private window: string | null = null;

  /** The sections on the whole `family` are done. With one parameter, the `stops` are its special values. */
  constructor(
    private readonly plan: Plan,
    private readonly family: readonly Section[],
    stops: readonly Stop[],
    private readonly planner: Planner,
    private readonly context: Context,
    onChange: (values: Record<string, string>) => void,
  ) {
    this.sliders = plan.reading.parameters.map((name, axis) => {
      const [least, greatest] = this.endsOf(axis, stops);
      const start =
        plan.question.member?.[name] ??
        decimal(least + (axis ? 0.55 : 0.3) * (greatest - least), (greatest - least) / 20);
      return new Slider(name, [least, greatest], start, (moved) => {
        // The field has room for one irrational value.
        for (const other of this.sliders) if (other !== moved) other.set(other.value.replace(ROUNDED, ""));
        onChange(Object.fromEntries(this.sliders.map(({ name, value }) => [name, value])));
        void this.update();
      });
    });
    if (this.sliders.length === 1) this.sliders[0]?.setStops(stops);
    const controls = element(
      "section",
      {},
      element("h2", {}, "One member"),
      ...this.sliders.map((slider) => slider.node),
    );
    this.node = element("div", { class: "member" }, controls, this.shown);
  }

  private endsOf(axis: number, stops: readonly Stop[]): [number, number] {
    const [least, greatest] = this.family[0]?.picture?.drawn.slice(2 * axis) ?? [];
    if (least !== undefined && greatest !== undefined) return [least, greatest];
    const values = stops.length > 0 ? stops.map((stop) => Number(stop.decimal)) : [0];
    const [first, last] = [Math.min(...values), Math.max(...values)];
    const margin = (last - first) / 3 || 2;
    return [first - margin, last + margin];
  }

  async update(): Promise<void> {
    this.work.abort();
    this.work = new AbortController();
    const [{ engine }, signal] = [this.context, AbortSignal.any([this.context.signal, this.work.signal])];
    this.family[0]?.picture?.showMember(this.sliders.map((slider) => slider.number));
    this.shown.ariaBusy = "true";
    try {
      if (this.sliders.length > 1) await this.findStops(signal);
      const question = this.chosen();
      const reading = await engine.read(
        this.planner.narrowed(question, "at" in question.options ? "invariants" : "points"),
        signal,
      );
      const parts = this.planner.overview(question, reading);
      const all = sections(parts, { engine, signal, onWindow: (window) => (this.window = window) });
      await Promise.all(all.map((section) => section.done));
      signal.throwIfAborted();
      this.shown.replaceChildren(arranged(all, all[0]?.picture !== undefined));
    } catch (error) {
      if (signal.aborted) return;
      this.shown.replaceChildren(refusal(error));
    }
    this.shown.ariaBusy = null;
  }

  /** Each slider stops where its line meets a wall. */
  private async findStops(signal: AbortSignal): Promise<void> {
    for (const slider of this.sliders) {
      const line = this.withValues(this.sliders.filter((other) => other !== slider));
      const call = this.planner.narrowed(line, "family", { parameters: slider.name });
      const answer = await this.context.engine.answer(call, signal).catch(() => null);
      signal.throwIfAborted();
      slider.setStops(answer?.layout.stops ?? []);
    }
  }

  /** At an irrational special value, the parameter becomes the generator of the field. */
  private chosen(): Question {
    for (const slider of this.plan.reading.has_generator ? [] : this.sliders) {
      const { field, root } = slider.stops.find((stop) => valueOf(stop) === slider.value) ?? {};
      if (field === undefined || root === undefined) continue;
      const question = this.withValues(this.sliders.filter((other) => other !== slider));
      return { ...question, options: changed(question.options, { field, root, generator: slider.name }) };
    }
    return this.withValues(this.sliders);
  }

  private withValues(sliders: readonly Slider[]): Question {
    const { question, reading } = this.plan;
    const parts = reading.statement.map((part) => sliders.reduce(substituted, part));
    const constraints = parts.splice(reading.is_function ? 1 : parts.length);
    const ofFamily = { parameters: null, maxwell: null, points: null };
    const changes = {
      ...ofFamily,
      vars: reading.variables.join(","),
      on: constraints.join(", ") || null,
      window: this.window,
    };
    return { task: "", input: parts.join(", "), options: changed(question.options, changes) };
  }
}

/** A germ that is known by its jet, or by its chart, cannot be written down again with values in it. */
export function hasMembers(question: Question, reading: Reading): boolean {
  const isComplete = !reading.is_jet && !String(question.options.at).includes(":");
  return reading.parameters.length > 0 && reading.is_real && isComplete;
}

/** The `formula` is one that the core has printed, so each name in it stands alone between operators. */
function substituted(formula: string, { name, value }: Slider): string {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return formula.replace(
    new RegExp(`(?<=^|[-+*(])${escaped}(?=$|[-+*^)])`, "g"),
    () => `(${value.replace(ROUNDED, "")})`,
  );
}
