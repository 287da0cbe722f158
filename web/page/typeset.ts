// Sets the lines and tables of an answer.

import katex from "katex";
import { element } from "./dom.js";
import type { Block, Link, Table } from "./engine.js";

/** In characters. Setting more would hold up the page. */
const MAX_FORMULA = 4000;
/** Of one answer, so many lines or rows are set at a time. */
const PORTION = 100;

export function formula(latex: string): HTMLElement {
  if (latex.length > MAX_FORMULA) return element("em", {}, "a long formula, which the copies hold");
  const set = element("span");
  katex.render(latex, set, { throwOnError: false, strict: false });
  return set;
}

/** In `text`, formulas stand between dollar signs, and leading spaces indent. */
export function prose(text: string): HTMLElement {
  const content = text.trimStart();
  const parts = content.split("$").map((part, index) => (index % 2 ? formula(part) : withAngles(part)));
  const set = element("span", { class: "prose" }, ...parts);
  if (content !== text) set.style.marginLeft = `${(text.length - content.length) * 0.6}em`;
  return set;
}

/** The brackets of semigroups and ideals. */
function withAngles(text: string): string {
  return text.replace(/<$/, "⟨").replace(/^>/, "⟩");
}

export function blocks(all: readonly Block[], address: (link: Link) => string): HTMLElement {
  const set = element("div", { class: "blocks" });
  appendInPortions(set, set, all, (block) =>
    "line" in block ? element("p", {}, prose(block.line)) : table(block, address),
  );
  return set;
}

function table({ columns, rows }: Table, address: (link: Link) => string): HTMLElement {
  const head = element("tr", {}, ...columns.map((title) => element("th", { scope: "col" }, prose(title))));
  const [body, linked] = [element("tbody"), columns.indexOf("point")];
  const frame = element(
    "div",
    { class: "scrolls", tabindex: "0" },
    element("table", {}, element("thead", {}, head), body),
  );
  appendInPortions(body, frame, rows, ({ cells, link }) => {
    const content = (cell: string, index: number): HTMLElement =>
      link && index === linked
        ? element("a", { href: address(link), title: "Open the germ" }, prose(cell))
        : prose(cell);
    const set = cells.map((cell, index) => element("td", {}, content(cell, index)));
    return element("tr", cells[0] ? {} : { class: "continued" }, ...set);
  });
  return frame;
}

/** A button at the end of the `frame` brings the next portion. */
function appendInPortions<Item>(
  parent: Element,
  frame: Element,
  items: readonly Item[],
  set: (item: Item) => Node,
): void {
  parent.append(...items.slice(0, PORTION).map(set));
  if (items.length <= PORTION) return;
  const more = frame.appendChild(element("button", { type: "button" }, `Show more (${items.length - PORTION} left)`));
  more.onclick = () => {
    more.remove();
    appendInPortions(parent, frame, items.slice(PORTION), set);
  };
}
