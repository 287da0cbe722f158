// The controls with which a question is asked. They are made from the table of tasks.

import type { Option } from "../package/question.js";
import { changed, type Question } from "./address.js";
import { byId, element } from "./dom.js";
import type { Planner } from "./plan.js";

export class Form {
  private readonly input = byId("input", HTMLTextAreaElement);
  private readonly task = byId("task", HTMLSelectElement);
  private readonly options = byId("options", HTMLDivElement);
  private readonly summary = byId("set-options", HTMLSpanElement);
  private question: Question = { task: "", input: "", options: {} };

  /** `onChange` hears whether the change is finished, or still being typed. */
  constructor(
    private readonly planner: Planner,
    private readonly onChange: (question: Question, isFinished: boolean) => void,
    guessed: () => Question,
  ) {
    this.task.append(...planner.tasks.map(({ name, help }) => element("option", { value: name, title: help }, name)));
    this.task.onchange = () => {
      const question = planner.narrowed({ ...guessed(), input: this.input.value }, this.task.value);
      this.show(question);
      onChange(question, true);
    };
    // Another input has another picture, and other members.
    const typed = (isFinished: boolean): void => {
      this.change(
        {
          task: this.question.task,
          input: this.input.value,
          options: changed(this.question.options, { window: null }),
        },
        isFinished,
      );
    };
    this.input.oninput = () => {
      typed(false);
    };
    this.input.onkeydown = (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      typed(true);
    };
    byId("question", HTMLFormElement).onsubmit = (event) => {
      event.preventDefault();
      onChange(this.question, true);
    };
  }

  show(question: Question): void {
    if (this.input.value !== question.input) this.input.value = question.input;
    this.task.value = question.task;
    this.question = question;
    this.options.replaceChildren(...this.planner.optionsOf(question.task).map((option) => this.control(option)));
    this.summarize();
  }

  private change(question: Question, isFinished: boolean): void {
    this.question = question;
    this.summarize();
    this.onChange(question, isFinished);
  }

  /** An option that is set must be seen, even while its control is folded away. */
  private summarize(): void {
    const set = Object.entries(this.question.options).map(([name, value]) =>
      value === true ? name : `${name} ${value}`,
    );
    this.summary.replaceChildren(...set.map((words) => element("code", {}, words)));
  }

  private control({ name, placeholder, implied, help }: Option): HTMLElement {
    const [value, isFlag] = [this.question.options[name], placeholder === null];
    const control = element("input", {
      name,
      type: isFlag ? "checkbox" : "text",
      placeholder: placeholder ?? "",
      spellcheck: "false",
      autocapitalize: "off",
    });
    control.checked = value !== undefined;
    if (!isFlag) control.value = (value === true ? implied : value) ?? "";
    control.oninput = () => {
      const chosen = isFlag ? control.checked : control.value.trim();
      this.change({ ...this.question, options: changed(this.question.options, { [name]: chosen || null }) }, isFlag);
    };
    const title = element("code", {}, name);
    return element(
      "label",
      {},
      element("span", {}, ...(isFlag ? [control, title] : [title, control])),
      element("small", {}, help.replaceAll("`", "")),
    );
  }
}
