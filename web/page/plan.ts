// Which calls answer a question. With no task chosen, those are the ones that fit the input.

import { GermkitError, type Option, type Task } from "../package/question.js";
import { changed, type Question, type Settings } from "./address.js";
import type { Engine, Reading } from "./engine.js";

export interface Part {
  readonly title: string;
  readonly call: Question;
  /** If so, a refusal is a footnote. */
  readonly isExtra?: boolean;
}

export interface Plan {
  /** With the options that were guessed. */
  readonly question: Question;
  readonly reading: Reading;
  readonly parts: readonly Part[];
  /** Other ways to read the input. */
  readonly alternatives: readonly { readonly title: string; readonly question: Question }[];
}

const OVERVIEW_TASKS = ["family", "points", "plot"];
const COORDINATE = /^[xyzw]($|[\d_([])/;
const POTENTIAL = /^\s*[UVΦ]\s*(\([^()]*\))?\s*:?=/;
/** Such as `V(x, y) =`. */
const HEAD = /^\s*\p{L}+\s*\(([\p{L}\d_,\s]+)\)\s*:?=/u;

export class Planner {
  constructor(
    private readonly engine: Engine,
    readonly tasks: readonly Task[],
  ) {}

  /** Those of no task in particular if its name is empty. */
  optionsOf(task: string): readonly Option[] {
    const names = task ? [task] : OVERVIEW_TASKS;
    const all = names.flatMap((name) => this.tasks.find((own) => own.name === name)?.options ?? []);
    return all.filter((option, index) => all.findIndex((other) => other.name === option.name) === index);
  }

  /** The `question` for another task, without the options that this one lacks. */
  narrowed(question: Question, task: string, more: Settings = {}): Question {
    const own = this.optionsOf(task).map((option) => option.name);
    const options = Object.fromEntries(Object.entries(question.options).filter(([name]) => own.includes(name)));
    return { task, input: question.input, options: { ...options, ...more } };
  }

  async plan(asked: Question, signal: AbortSignal): Promise<Plan> {
    if (asked.task) {
      const title = this.tasks.find((task) => task.name === asked.task)?.help ?? asked.task;
      const reading = await this.engine.read(asked, signal);
      return { question: asked, reading, parts: [{ title, call: asked }], alternatives: [] };
    }
    const stray = Object.keys(asked.options).find((name) => !(name in this.narrowed(asked, "").options));
    if (stray !== undefined)
      throw new GermkitError("invalid_argument", `choose a task that has the option \`${stray}\``);

    const question = await this.completed(asked, signal);
    const main = "parameters" in question.options ? "family" : "at" in question.options ? "invariants" : "points";
    const reading = await this.engine.read(this.narrowed(question, main), signal);
    return {
      question,
      reading,
      parts: this.overview(question, reading),
      alternatives: alternatives(asked, question, reading),
    };
  }

  /** With the options that the input suggests. The page says how it has read it. */
  private async completed(asked: Question, signal: AbortSignal): Promise<Question> {
    const isPotential = POTENTIAL.test(asked.input);
    const question = { ...asked, options: changed(asked.options, isPotential ? { critical: true } : {}) };
    if (["parameters", "vars", "by", "at"].some((name) => name in asked.options)) return question;

    const head = HEAD.exec(asked.input);
    const body = { ...this.narrowed(question, "points"), input: asked.input.slice(isPotential ? head?.[0].length : 0) };
    const reading = await this.engine.read(body, signal).catch(() => null);
    if (!reading) return this.asGerm(question, signal);
    const listed = isPotential ? head?.[1]?.split(",").map((name) => name.trim()) : undefined;
    const others = reading.variables.filter((name) => !(listed?.includes(name) ?? COORDINATE.test(name)));
    const coordinates = reading.variables.length - others.length;
    const isFamily = reading.statement.length === 1 && coordinates > 0 && [1, 2].includes(others.length);
    const isFunction = (isFamily ? coordinates : reading.variables.length) === 1 && !asked.input.includes("=");
    const guesses: Settings = {
      ...(isFamily && { parameters: others.join(",") }),
      ...(isFunction && reading.statement.length === 1 && { critical: true }),
    };
    return { ...question, options: changed(question.options, guesses) };
  }

  /** An input with functions such as `exp` has an answer only as a germ. */
  private async asGerm(question: Question, signal: AbortSignal): Promise<Question> {
    const reading = await this.engine.read(this.narrowed(question, "invariants"), signal).catch(() => null);
    const origin = reading?.variables.map(() => "0").join(",");
    return origin ? { ...question, options: changed(question.options, { at: origin }) } : question;
  }

  overview(question: Question, reading: Reading): Part[] {
    const part = (title: string, task: string, more?: Settings): Part => ({
      title,
      call: this.narrowed(question, task, more),
    });
    const extra = (...call: Parameters<typeof part>): Part => ({ ...part(...call), isExtra: true });
    const { variables, statement, is_function: isFunction, is_real: isReal, is_finite: isFinite } = reading;
    const isForm = "projective" in question.options && reading.is_homogeneous;
    const dimension = variables.length - Number(isForm) - statement.length;
    const isPlaneCurve = !isFunction && statement.length === 1 && dimension === 1;

    if (reading.parameters.length > 0) {
      const hasDiagram = isReal && reading.parameters.length <= 2;
      return [...(hasDiagram ? [extra("Diagram", "plot")] : []), part("Special members", "family")];
    }
    if ("at" in question.options) {
      const isHypersurface = !isFunction && statement.length === 1;
      const isCurve = !isFunction && dimension === 1;
      return [
        ...(isHypersurface && dimension <= 2 ? [extra("Resolution", "graph")] : []),
        ...(isReal ? [extra("Real normal form", "real")] : []),
        ...(isFinite ? [] : [extra("Complex normal form", "complex")]),
        part("Invariants", "invariants", isHypersurface && dimension === 2 && !isFinite ? { resolution: true } : {}),
        ...(isCurve ? [extra("Branches", "curve", isHypersurface ? { puiseux: "0", topology: true } : {})] : []),
      ];
    }
    if (isFunction)
      return [...this.graphOfFunction(question, reading), part("Minima and other critical points", "points")];
    const hasPicture = isPlaneCurve && isReal && !reading.has_angles;
    const isSpaceCurve = !isPlaneCurve && dimension === 1;
    return [
      ...(hasPicture ? [extra("Picture", "plot")] : []),
      part(isPlaneCurve ? "Singular points and genus" : "Singular points", "points"),
      ...(isSpaceCurve ? [extra("Genus", "genus")] : []),
    ];
  }

  private graphOfFunction(question: Question, { variables, statement, is_real, has_angles }: Reading): Part[] {
    if (variables.length !== 1 || statement.length !== 1 || !is_real || has_angles) return [];
    const height = variables.includes("y") ? "z" : "y";
    const options = changed(question.options, { critical: null, vars: [...variables, height].join(",") });
    const call = this.narrowed({ task: "plot", input: `${height} = ${statement.join()}`, options }, "plot");
    return [{ title: "Graph", call, isExtra: true }];
  }
}

function alternatives(asked: Question, question: Question, reading: Reading): Plan["alternatives"] {
  const other = (title: string, changes: Settings, task = ""): Plan["alternatives"][number] => ({
    title,
    question: { ...asked, task, options: changed(asked.options, changes) },
  });
  const isGuessed = (name: string): boolean => name in question.options && !(name in asked.options);
  const isCone = reading.is_homogeneous && reading.variables.length > 2 && Object.keys(question.options).length === 0;
  return [
    ...(isGuessed("parameters")
      ? [other("all as coordinates", { vars: [...reading.variables, ...reading.parameters].join(",") })]
      : []),
    ...(isCone ? [other("in projective space", { projective: true })] : []),
  ];
}
