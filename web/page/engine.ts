// The page's side of the worker: one call at a time, each of which can be given up.

import type { Call, Form } from "../package/core.js";
import { GermkitError, type Task } from "../package/question.js";
import type { Reply, Request } from "./worker.js";

/** In all text of these, formulas stand between dollar signs. `src/tasks/page.rs` writes them. */
export interface Reading {
  readonly formulas: string[];
  readonly remarks: string[];
  /** The function, if there is one, and the left side of each equation, as plain text. */
  readonly statement: string[];
  readonly variables: string[];
  readonly parameters: string[];
  readonly is_function: boolean;
  readonly is_homogeneous: boolean;
  readonly is_real: boolean;
  /** Whether the field is. */
  readonly is_finite: boolean;
  /** Whether the statement is only the start of a series. */
  readonly is_jet: boolean;
  readonly has_angles: boolean;
  readonly has_generator: boolean;
}

/** What changes in a call, to look at the germ at a point. `null` takes an option away. */
export interface Link {
  readonly input?: string;
  readonly options: Record<string, string | null>;
  readonly place?: string[];
}

export interface Table {
  readonly columns: string[];
  readonly rows: { readonly cells: string[]; readonly link?: Link }[];
}

export type Block = { readonly line: string } | Table;

/** A real special value of a parameter. It is `exact`, or the `root` of a polynomial, or known only as a decimal. */
export interface Stop {
  readonly decimal: string;
  readonly exact?: string;
  readonly field?: string;
  readonly root?: string;
}

export interface Answer {
  readonly copies: { readonly text: string; readonly json: string; readonly latex: string | null };
  readonly layout: { readonly blocks: Block[]; readonly stops: Stop[] };
}

interface Job {
  readonly request: Request;
  readonly resolve: (answer: string) => void;
  readonly reject: (reason: Error) => void;
}

/** In milliseconds. Most calls that are given up end sooner than a new worker would start. */
const GRACE = 120;

export class Engine {
  /** Hears what the worker does, and `null` once it is idle. */
  onActivity: (words: string | null) => void = () => undefined;
  private worker: Worker;
  /** The first one is running. */
  private jobs: Job[] = [];
  private announce: (tasks: readonly Task[] | Error) => void = () => undefined;
  readonly tasks = new Promise<readonly Task[]>((resolve, reject) => {
    this.announce = (tasks) => {
      if (tasks instanceof Error) reject(tasks);
      else resolve(tasks);
    };
  });

  constructor(private readonly module: WebAssembly.Module) {
    this.worker = this.spawn();
  }

  async read(call: Call, signal: AbortSignal): Promise<Reading> {
    return JSON.parse(await this.ask("reading", call, signal)) as Reading;
  }

  async answer(call: Call, signal: AbortSignal): Promise<Answer> {
    return JSON.parse(await this.ask("page", call, signal)) as Answer;
  }

  /** Ends all work at once. */
  stop(): void {
    for (const job of this.jobs.splice(0)) job.reject(new GermkitError("cancelled", "the computation was stopped"));
    this.restart();
  }

  private ask(form: Form, call: Call, signal: AbortSignal): Promise<string> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const job = { request: { form, call }, resolve, reject };
      signal.addEventListener("abort", () => {
        reject(signal.reason as Error);
        this.giveUp(job);
      });
      if (this.jobs.push(job) === 1) this.runFirst();
    });
  }

  private giveUp(job: Job): void {
    if (this.jobs[0] !== job) {
      this.jobs = this.jobs.filter((other) => other !== job);
      return;
    }
    setTimeout(() => {
      if (this.jobs[0] !== job) return;
      this.jobs.shift();
      this.restart();
    }, GRACE);
  }

  private restart(): void {
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = this.spawn();
    this.runFirst();
  }

  private spawn(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.receive(data);
    };
    worker.onerror = () => {
      this.receive({ refusal: { kind: "internal", message: "the page's worker has failed", column: null } });
    };
    worker.postMessage({ module: this.module } satisfies Request);
    return worker;
  }

  private receive(reply: Reply): void {
    if ("tasks" in reply) {
      this.announce(reply.tasks);
    } else if ("progress" in reply) {
      this.onActivity(reply.progress);
    } else if ("answer" in reply) {
      this.jobs.shift()?.resolve(reply.answer);
      this.runFirst();
    } else {
      const error = new GermkitError(reply.refusal.kind, reply.refusal.message, reply.refusal.column);
      this.announce(error);
      this.jobs.shift()?.reject(error);
      this.runFirst();
    }
  }

  private runFirst(): void {
    const job = this.jobs[0];
    if (job) this.worker.postMessage(job.request);
    this.onActivity(job ? "working" : null);
  }
}
