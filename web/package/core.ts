// Calls the WebAssembly module, for the package and for the page's worker.

import initialize, { __wbg_reset_state as reset, answer, tasks } from "./generated/germkit.js";
import { GermkitError, type Control, type Options, type Task } from "./question.js";

/** `page` and `reading` are described in `web/module/lib.rs`. */
export type Form = "json" | "text" | "latex" | "page" | "reading";

export interface Call {
  readonly task: string;
  readonly input: string;
  readonly options: Options;
}

interface Refusal {
  readonly error: Pick<GermkitError, "kind" | "message" | "column">;
}

export async function start(module: WebAssembly.Module): Promise<readonly Task[]> {
  await initialize({ module_or_path: module });
  return JSON.parse(tasks()) as Task[];
}

export function ask(form: Form, { task, input, options }: Call, control: Control = {}): string {
  if (control.timeout !== undefined && !(control.timeout > 0)) {
    throw new GermkitError("invalid_argument", "the timeout must be a positive number of seconds");
  }
  const flags = Object.entries(options)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => [name, value === true ? null : String(value)]);
  const question = JSON.stringify({ task, input, options: flags, seconds: control.timeout, form });
  const faults: string[] = [];
  try {
    return answer(question, { progress: (words) => control.onProgress?.(words), fault: (text) => faults.push(text) });
  } catch (thrown) {
    if (typeof thrown === "string") {
      const { kind, message, column } = (JSON.parse(thrown) as Refusal).error;
      throw new GermkitError(kind, message, column);
    }
    // Anything else has cut the work short, and left the instance in an unknown state.
    reset();
    throw explained(thrown, faults[0]);
  }
}

/** A failed allocation is the one trap that has no panic before it. */
function explained(thrown: unknown, panic: string | undefined): unknown {
  if (panic !== undefined && !panic.includes("capacity overflow")) {
    return new GermkitError("internal", `internal error, please report the input: ${panic}`);
  }
  if (thrown instanceof WebAssembly.RuntimeError || thrown instanceof RangeError) {
    return new GermkitError("limit_reached", "there is too little memory for this in WebAssembly; try the command");
  }
  return thrown;
}
