// Answers the page's calls, away from its thread.

import { ask, start, type Call, type Form } from "../package/core.js";
import { GermkitError, type Task } from "../package/question.js";

export type Request = { module: WebAssembly.Module } | { form: Form; call: Call };

export type Reply =
  | { tasks: readonly Task[] }
  | { progress: string }
  | { answer: string }
  | { refusal: Pick<GermkitError, "kind" | "message" | "column"> };

function reply(message: Reply): void {
  postMessage(message);
}

async function serve(request: Request): Promise<void> {
  try {
    if ("module" in request) {
      reply({ tasks: await start(request.module) });
    } else {
      const onProgress = (progress: string): void => {
        reply({ progress });
      };
      reply({ answer: ask(request.form, request.call, { onProgress }) });
    }
  } catch (error) {
    const { kind, message, column } =
      error instanceof GermkitError ? error : new GermkitError("internal", String(error));
    reply({ refusal: { kind, message, column } });
  }
}

// A call that arrives while the module starts must wait for it.
let served = Promise.resolve();
addEventListener("message", ({ data }: MessageEvent<Request>) => {
  served = served.then(() => serve(data));
});
