// One call on the page: its answer, and the ways to take it along.

import { GermkitError } from "../package/question.js";
import { changed, germOf, toHash, type Question } from "./address.js";
import { commandCall, pythonCall, singularCall } from "./calls.js";
import { button, element } from "./dom.js";
import type { Answer, Engine } from "./engine.js";
import { Picture, type Window } from "./picture.js";
import type { Part } from "./plan.js";
import { blocks } from "./typeset.js";

/** What the sections of one question share. */
export interface Context {
  readonly engine: Engine;
  /** It is aborted when another question takes the place of this one. */
  readonly signal: AbortSignal;
  /** Hears of the window that a reader has moved a picture to. */
  readonly onWindow: (window: string | null) => void;
}

export class Section {
  readonly node: HTMLElement;
  /** It ends once the section shows an answer or a refusal. */
  readonly done: Promise<void>;
  answer?: Answer;
  picture?: Picture;
  private call: Question;
  private readonly footer = element("footer");

  constructor(
    private readonly part: Part,
    private readonly context: Context,
  ) {
    this.call = part.call;
    this.node = element("section", { "aria-busy": "true" }, element("h2", {}, part.title));
    this.done = this.fill();
  }

  private async fill(): Promise<void> {
    try {
      this.answer = await this.context.engine.answer(this.call, this.context.signal);
      const { copies, layout } = this.answer;
      if (copies.text.startsWith("<svg ") && layout.blocks.length === 0) {
        this.picture = new Picture(copies.text, (window) => this.redraw(window));
        this.node.classList.add("picture");
      }
      this.node.append(
        this.picture?.node ?? blocks(layout.blocks, (link) => toHash(germOf(this.call, link))),
        this.footer,
      );
      this.fillFooter(this.answer);
    } catch (error) {
      this.node.append(refusal(error, this.part.isExtra));
      this.node.classList.toggle("footnote", this.part.isExtra ?? false);
    }
    this.node.removeAttribute("aria-busy");
  }

  private async redraw(window: Window | null): Promise<string | null> {
    const text = window?.join(",") ?? null;
    const call = { ...this.call, options: changed(this.call.options, { window: text }) };
    try {
      this.answer = await this.context.engine.answer(call, this.context.signal);
    } catch (error) {
      this.footer.querySelector(".refusal")?.remove();
      this.footer.prepend(refusal(error, true));
      return null;
    }
    this.call = call;
    this.context.onWindow(text);
    this.fillFooter(this.answer);
    return this.answer.copies.text;
  }

  private fillFooter({ copies: { text, latex, json } }: Answer): void {
    const save = (): void => {
      download(`${this.call.task}.svg`, text);
    };
    const tools = this.picture
      ? [button("Save SVG", save), ...(latex ? [copier("Copy TikZ", latex)] : [])]
      : [copier("Copy text", text), copier("Copy LaTeX", latex ?? text), copier("Copy JSON", json)];
    const calls = Object.entries({ Command: commandCall, Python: pythonCall, Singular: singularCall }).map(
      ([name, write]) => {
        const code = write(this.call);
        return element(
          "div",
          { class: "call" },
          copier(`Copy for ${name}`, code),
          element("pre", { tabindex: "0" }, code),
        );
      },
    );
    this.footer.replaceChildren(...tools, element("details", {}, element("summary", {}, "The same call"), ...calls));
  }
}

/** The sections of some `parts`. The marks of a picture link to the germs that a table beside it has. */
export function sections(parts: readonly Part[], context: Context): Section[] {
  const all = parts.map((part) => new Section(part, context));
  const [first, second] = all;
  void Promise.all([first?.done, second?.done]).then(() => {
    const call = parts[1]?.call;
    const rows = second?.answer?.layout.blocks.flatMap((block) => ("rows" in block ? block.rows : [])) ?? [];
    const links = rows.flatMap(({ link }) => (link?.place?.length === 2 ? [link] : []));
    if (call)
      first?.picture?.link(
        links.map((link) => ({ point: link.place?.map(Number) ?? [], address: toHash(germOf(call, link)) })),
      );
  });
  return all;
}

/** A picture stands beside the other sections. */
export function arranged(all: readonly Section[], hasPicture: boolean): HTMLElement {
  const nodes = all.map((section) => section.node);
  return element(
    "div",
    { class: "arranged" },
    ...nodes.splice(0, Number(hasPicture)),
    element("div", { class: "column" }, ...nodes),
  );
}

export function refusal(error: unknown, isQuiet = false): HTMLElement {
  const message = error instanceof GermkitError ? error.message : String(error);
  const parts = message.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));
  return element("p", isQuiet ? { class: "refusal quiet" } : { class: "refusal", role: "alert" }, ...parts);
}

function copier(label: string, text: string): HTMLButtonElement {
  return button(label, (pressed) => {
    const report = (words: string): void => {
      pressed.textContent = words;
      setTimeout(() => (pressed.textContent = label), 1500);
    };
    // Only a secure site has a clipboard.
    const copy = async (): Promise<void> => navigator.clipboard.writeText(text);
    copy().then(
      () => {
        report("Copied");
      },
      () => {
        download("germkit.txt", text);
        report("Saved as a file");
      },
    );
  });
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: name.endsWith(".svg") ? "image/svg+xml" : "text/plain" }));
  element("a", { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}
