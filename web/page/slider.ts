// The slider of one parameter. It snaps to the special values.

import { button, element } from "./dom.js";
import type { Stop } from "./engine.js";

const POSITIONS = 200;
/** In positions. The keyboard has no such pull, or it could not leave a stop. */
const PULL = 3;
/** Marks a value that stands for the irrational special value with these digits. */
export const ROUNDED = "≈";

export function valueOf(stop: Stop): string {
  return stop.exact ?? ROUNDED + stop.decimal;
}

export class Slider {
  readonly node: HTMLElement;
  private readonly range: HTMLInputElement;
  private readonly field: HTMLInputElement;
  private readonly buttons = element("div", { class: "stops" });
  private readonly ticks = element("div", { class: "ticks", "aria-hidden": "true" });
  stops: readonly Stop[] = [];

  constructor(
    readonly name: string,
    private readonly ends: readonly [number, number],
    public value: string,
    onChange: (slider: Slider) => void,
  ) {
    this.range = element("input", { type: "range", min: "0", max: String(POSITIONS), "aria-label": name });
    this.field = element("input", { type: "text", "aria-label": `The value of ${name}`, spellcheck: "false" });
    const track = element("div", { class: "track" }, this.ticks, this.range);
    this.node = element("div", { class: "slider" }, element("var", {}, name), track, this.field, this.buttons);
    this.choose = (value) => {
      this.set(value);
      onChange(this);
    };
    let pull = 0;
    this.range.onpointerdown = () => (pull = PULL);
    this.range.onkeydown = () => (pull = 0);
    this.range.oninput = () => {
      this.choose(this.valueAt(this.range.valueAsNumber, pull));
    };
    this.field.onchange = () => {
      this.choose(this.field.value.trim() || "0");
    };
    this.set(value);
  }

  private readonly choose: (value: string) => void;

  /** `NaN` for an expression that is no special value. */
  get number(): number {
    const stop = this.stops.find((own) => valueOf(own) === this.value);
    const [above, below = 1] = (stop?.decimal ?? this.value.replace(ROUNDED, "")).split("/").map(Number);
    return (above ?? NaN) / below;
  }

  set(value: string): void {
    this.value = this.field.value = value;
    this.range.ariaValueText = value;
    if (Number.isFinite(this.number)) this.range.valueAsNumber = this.positionOf(this.number);
  }

  setStops(stops: readonly Stop[]): void {
    const sorted = stops.toSorted((a, b) => Number(a.decimal) - Number(b.decimal));
    if (JSON.stringify(sorted) === JSON.stringify(this.stops)) return;
    this.stops = sorted;
    const jump = (stop: Stop): HTMLElement => {
      const action = (): void => {
        this.choose(valueOf(stop));
      };
      const label =
        stop.exact && stop.exact.length < 10
          ? stop.exact
          : ROUNDED + String(Number(Number(stop.decimal).toPrecision(4)));
      return button(label, action, `Set ${this.name} to the special value ${label}`);
    };
    const tick = (position: number): HTMLElement => {
      const mark = element("span");
      mark.style.left = `${(100 * position) / POSITIONS}%`;
      return mark;
    };
    const positions = sorted.map((stop) => this.positionOf(Number(stop.decimal)));
    this.buttons.replaceChildren(...sorted.map(jump));
    this.ticks.replaceChildren(...positions.filter((position) => position >= 0 && position <= POSITIONS).map(tick));
    this.set(this.value);
  }

  private positionOf(value: number): number {
    return Math.round((POSITIONS * (value - this.ends[0])) / (this.ends[1] - this.ends[0]));
  }

  private valueAt(position: number, pull: number): string {
    const gap = (stop: Stop): number => Math.abs(this.positionOf(Number(stop.decimal)) - position);
    const [nearest] = this.stops.filter((stop) => gap(stop) <= pull).sort((a, b) => gap(a) - gap(b));
    const step = (this.ends[1] - this.ends[0]) / POSITIONS;
    return nearest ? valueOf(nearest) : decimal(this.ends[0] + position * step, step);
  }
}

/** With the digits that tell it from the values a `step` away. */
export function decimal(value: number, step: number): string {
  return String(Number(value.toFixed(Math.min(100, Math.max(0, Math.ceil(-Math.log10(step)))))));
}
