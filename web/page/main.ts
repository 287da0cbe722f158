// Joins the address, the form and the view.

import { fromHash, toHash, type Question } from "./address.js";
import { byId, element } from "./dom.js";
import { Engine } from "./engine.js";
import { Form } from "./form.js";
import { GALLERY } from "./gallery.js";
import { Planner } from "./plan.js";
import { refusal } from "./section.js";
import { formula } from "./typeset.js";
import { View } from "./view.js";

/** In milliseconds: the pause in typing after which a question is asked, and the time after which work is long. */
const PAUSE = 200;
const LONG = 400;

function showGallery(): void {
  const card = ({ title, remark, question }: (typeof GALLERY)[number]): HTMLElement => {
    const parts = [element("strong", {}, title), element("span", {}, remark), element("code", {}, question.input)];
    return element("li", {}, element("a", { href: toHash(question) }, ...parts));
  };
  byId("gallery", HTMLUListElement).append(...GALLERY.map(card));
}

function showActivity(engine: Engine): void {
  const [status, stop] = [byId("status", HTMLSpanElement), byId("stop", HTMLButtonElement)];
  let [words, timer] = ["", 0];
  stop.onclick = () => {
    engine.stop();
  };
  const show = (): void => {
    status.textContent = words && `${words}…`;
    stop.hidden = !words;
  };
  engine.onActivity = (activity) => {
    if (activity === null) clearTimeout(timer);
    else if (!words) timer = window.setTimeout(show, LONG);
    words = activity ?? "";
    if (!stop.hidden) show();
  };
  show();
}

function run(engine: Engine, planner: Planner): void {
  let question = fromHash(location.hash);
  // One stretch of typing is one entry of the history.
  let [isTyping, asking, writing] = [false, 0, 0];

  const writeAddress = (isNewEntry: boolean): void => {
    clearTimeout(writing);
    const address = toHash(question);
    if (isNewEntry && address !== location.hash) history.pushState(null, "", address);
    else history.replaceState(null, "", address);
  };
  // Browsers allow only a few changes of the address a second.
  const writeAddressSoon = (): void => {
    clearTimeout(writing);
    writing = window.setTimeout(writeAddress, PAUSE, false);
  };
  const view = new View(engine, planner, (change) => {
    question = change(question);
    form.show(question);
    writeAddressSoon();
  });
  const onChange = (changed: Question, isFinished: boolean): void => {
    question = view.completed = changed;
    if (isFinished || !isTyping) writeAddress(!isTyping);
    else writeAddressSoon();
    isTyping = !isFinished;
    clearTimeout(asking);
    asking = window.setTimeout(() => void view.show(question), isFinished ? 0 : PAUSE);
  };
  const form = new Form(planner, onChange, () => ({
    ...question,
    options: { ...view.completed.options, ...question.options },
  }));
  const follow = (): void => {
    [asking, writing].forEach(clearTimeout);
    [question, isTyping] = [fromHash(location.hash), false];
    form.show(question);
    void view.show(question);
  };
  addEventListener("hashchange", follow);
  // Before a link is followed, the entry that is left gets all that was typed.
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element && target.closest("a[href^='#']"))) return;
    writeAddress(false);
    scrollTo({ top: 0 });
  });
  follow();
}

/** A browser compiles each function as it is first called. While nothing is asked, the common ones can be made ready. */
async function warmUp(engine: Engine): Promise<void> {
  const { signal } = new AbortController();
  const calls = [
    { task: "plot", input: "y^2-x*(x^2-2)^2", options: {} },
    { task: "points", input: "(cos(t), sin(2t))", options: { by: "t" } },
    { task: "plot", input: "x^4+x^3+t*x^2", options: { parameters: "t", critical: true, maxwell: true } },
    { task: "family", input: "y^2-x^3+x-t", options: { parameters: "t" } },
  ];
  formula("\\frac{1}{2} x_{1}^{2}");
  const fonts = ["1em KaTeX_Main", "italic 1em KaTeX_Math"].map((font) => document.fonts.load(font));
  await Promise.allSettled([...fonts, ...calls.map((call) => engine.answer(call, signal))]);
}

async function start(): Promise<void> {
  const input = byId("input", HTMLTextAreaElement);
  input.value ||= fromHash(location.hash).input;
  // What is typed while the module loads goes into the address at once.
  input.oninput = () => {
    history.replaceState(null, "", toHash({ ...fromHash(location.hash), input: input.value }));
  };
  showGallery();
  const response = await fetch(new URL("germkit.wasm", import.meta.url));
  if (!response.ok) throw new Error(`germkit.wasm cannot be loaded: status ${response.status}`);
  const engine = new Engine(await WebAssembly.compile(await response.arrayBuffer()));
  const planner = new Planner(engine, await engine.tasks);
  if (!input.value) await warmUp(engine);
  showActivity(engine);
  run(engine, planner);
}

start().catch((error: unknown) => {
  byId("status", HTMLSpanElement).textContent = "";
  byId("answer", HTMLOutputElement).replaceChildren(refusal(error));
});
