// The question that the page shows, and its form in the address.

import type { Call } from "../package/core.js";
import type { Link } from "./engine.js";

/** A flag is `true`. */
export type Settings = Readonly<Record<string, string | true>>;

/** Its task is empty if none is chosen. */
export interface Question extends Call {
  readonly options: Settings;
  /** The values at which the sliders stand. */
  readonly member?: Readonly<Record<string, string>>;
}

const MEMBER = "member.";

export function toHash({ task, input, options, member = {} }: Question): string {
  const pairs = [
    ...(task ? [["task", task]] : []),
    ...(input ? [["f", input]] : []),
    ...Object.entries(options).map(([name, value]) => [name, value === true ? "" : value]),
    ...Object.entries(member).map(([name, value]) => [MEMBER + name, value]),
  ];
  // Half of a surrogate pair cannot be encoded.
  const encoded = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"));
  return "#" + pairs.map((pair) => pair.map(encoded).join("=")).join("&");
}

export function fromHash(hash: string): Question {
  // A program writes a space as `+`, and escapes the other signs. A person who types `#f=x^2+y^3` means a sum.
  const isEscaped = /%(2[89ABCF]|3D|5E)/i.test(hash);
  const pairs = new URLSearchParams(isEscaped ? hash.slice(1) : hash.slice(1).replaceAll("+", "%2B"));
  const [options, member] = [new Map<string, string | true>(), new Map<string, string>()];
  for (const [name, value] of pairs) {
    if (name.startsWith(MEMBER)) member.set(name.slice(MEMBER.length), value);
    else if (name !== "task" && name !== "f") options.set(name, value || true);
  }
  return {
    task: pairs.get("task") ?? "",
    input: pairs.get("f") ?? "",
    options: Object.fromEntries(options),
    member: Object.fromEntries(member),
  };
}

/** `null` takes an option away. */
export function changed(options: Settings, changes: Readonly<Record<string, string | true | null>>): Settings {
  const all = Object.entries({ ...options, ...changes });
  return Object.fromEntries(all.filter((entry): entry is [string, string | true] => entry[1] !== null));
}

/** The question about the germ at a point of the answer to `question`. */
export function germOf(question: Question, link: Link): Question {
  const ofWholeVariety = { projective: null, locus: null, places: null, window: null, maxwell: null };
  const options = changed(question.options, { ...ofWholeVariety, ...link.options });
  return { task: "", input: link.input ?? question.input, options };
}
