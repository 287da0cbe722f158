// The npm package. What it exports stays compatible.

import { ask, start } from "./core.js";
import type { Control, Options, Task } from "./question.js";

export { GermkitError, type Control, type Option, type Options, type Task } from "./question.js";

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** The command's JSON. Exact numbers and polynomials are strings. */
export interface Answer {
  readonly input: string;
  readonly variables: readonly string[];
  /** If it is false, the key `doubt` says why. */
  readonly proved: boolean;
  readonly [key: string]: Json;
}

/** Does what `germkit task --option… input` does, on the calling thread. It throws a `GermkitError` for a refusal. */
export type Ask<Result> = (task: string, input: string, options?: Options, control?: Control) => Result;

export interface Germkit {
  readonly tasks: readonly Task[];
  readonly answer: Ask<Answer>;
  /** The same as text, in which a count above 2^53 is exact too. */
  readonly json: Ask<string>;
  /** Lines for people, or the SVG document of a picture. */
  readonly text: Ask<string>;
  readonly latex: Ask<string>;
}

/** Compiles the module. By default it is `germkit.wasm` beside this file. */
export async function load(source = new URL("germkit.wasm", import.meta.url)): Promise<Germkit> {
  const tasks = await start(await WebAssembly.compile(await bytesOf(source)));
  const asking =
    (form: "json" | "text" | "latex"): Ask<string> =>
    (task, input, options = {}, control) =>
      ask(form, { task, input, options }, control);
  const json = asking("json");
  return {
    tasks,
    json,
    text: asking("text"),
    latex: asking("latex"),
    answer: (...call) => JSON.parse(json(...call)) as Answer,
  };
}

async function bytesOf(source: URL): Promise<BufferSource> {
  if (source.protocol === "file:") {
    return new Uint8Array(await (await import("node:fs/promises")).readFile(source));
  }
  const response = await fetch(source);
  if (!response.ok) throw new Error(`${source.href} cannot be loaded: status ${response.status}`);
  return response.arrayBuffer();
}
