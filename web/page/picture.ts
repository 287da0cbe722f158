// A picture that can be moved and zoomed. One with axes is drawn anew for each window, so it stays exact.

import { button, element, svgElement } from "./dom.js";

/** Left, right, bottom and top. */
export type Window = readonly [number, number, number, number];

export interface Place {
  readonly point: readonly number[];
  readonly address: string;
}

/** In pixels: a shorter drag is a click, and a mark is found within that distance. */
const NEAR = 4;
const KEYS: Partial<Record<string, [right: number, up: number, factor: number]>> = {
  ArrowLeft: [-0.1, 0, 1],
  ArrowRight: [0.1, 0, 1],
  ArrowUp: [0, 0.1, 1],
  ArrowDown: [0, -0.1, 1],
  "+": [0, 0, 0.8],
  "=": [0, 0, 0.8],
  "-": [0, 0, 1.25],
};

export class Picture {
  readonly node: HTMLElement;
  private readonly stage = element("div", {
    class: "stage",
    tabindex: "0",
    role: "group",
    "aria-label": "Picture. The arrow keys move it, and plus and minus zoom.",
  });
  private svg!: SVGSVGElement;
  /** The rectangle within the axes, if there are any. */
  private frame: SVGRectElement | null = null;
  /** The window that the document shows, and the one that the reader has moved to. */
  drawn!: Window;
  private wanted!: Window;
  private isDrawing = false;
  private places: readonly Place[] = [];
  private member: readonly number[] = [];

  /** `redraw` gives the document for a window, or for the default one; `null` if there is none. */
  constructor(
    document: string,
    private readonly redraw: (window: Window | null) => Promise<string | null>,
  ) {
    const zoom = (factor: number) => () => {
      this.move(0, 0, factor);
    };
    const reset = (): void => void this.reset();
    const tools = [
      button("+", zoom(0.7), "Zoom in"),
      button("−", zoom(1 / 0.7), "Zoom out"),
      button("↺", reset, "Reset the view"),
    ];
    this.node = element("figure", {}, this.stage, element("div", { class: "zoom" }, ...tools));
    this.show(document);
    this.wanted = this.drawn;
    this.listen();
  }

  /** Makes a link of each mark that stands at one of these `places`. */
  link(places: readonly Place[]): void {
    this.places = places;
    for (const mark of this.svg.querySelectorAll<SVGCircleElement>(":scope > circle")) {
      const distance = ({ point }: Place): number => {
        const [x, y] = this.pixel(point);
        return Math.hypot(x - mark.cx.baseVal.value, y - mark.cy.baseVal.value);
      };
      const [nearest] = places.filter((place) => distance(place) < NEAR).sort((a, b) => distance(a) - distance(b));
      if (!nearest) continue;
      const link = svgElement("a", {
        href: nearest.address,
        "aria-label": `The germ at (${nearest.point.join(", ")})`,
      });
      mark.replaceWith(link);
      link.append(
        mark,
        svgElement("circle", { class: "target", cx: mark.cx.baseVal.value, cy: mark.cy.baseVal.value, r: 12 }),
      );
    }
  }

  /** Shows where the sliders stand in the diagram of a family. */
  showMember(values: readonly number[]): void {
    this.member = values;
    this.svg.querySelector(".member")?.remove();
    if (!this.frame || values.length === 0) return;
    const [[x, y], { y: top, height }] = [this.pixel(values), this.box()];
    const shape = values.length === 1 ? `M${x} ${top}v${height}` : `M${x - 7} ${y}h14M${x} ${y - 7}v14`;
    if (Number.isFinite(x + y)) this.svg.append(svgElement("path", { class: "member", d: shape }));
  }

  private show(text: string): void {
    const parsed = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    if (!(parsed instanceof SVGSVGElement)) throw new Error("a picture is no SVG document");
    this.svg = parsed;
    this.stage.replaceChildren(parsed);
    this.frame = parsed.querySelector("rect[data-window]");
    const { width, height } = parsed.viewBox.baseVal;
    const [left = 0, right = width, bottom = -height, top = 0] =
      this.frame?.dataset.window?.split(",").map(Number) ?? [];
    this.drawn = [left, right, bottom, top];
    this.link(this.places);
    this.showMember(this.member);
  }

  private box(): { x: number; y: number; width: number; height: number } {
    const side = (name: string): number => Number(this.frame?.getAttribute(name));
    return { x: side("x"), y: side("y"), width: side("width"), height: side("height") };
  }

  private pixel([first = 0, second = 0]: readonly number[]): [number, number] {
    const [{ x, y, width, height }, [left, right, bottom, top]] = [this.box(), this.drawn];
    return [x + (width * (first - left)) / (right - left), y + (height * (top - second)) / (top - bottom)];
  }

  /** Shifts by shares of the window, and scales it about a point that is given likewise. */
  private move(right: number, up: number, factor: number, [aboutX, aboutY] = [0.5, 0.5]): void {
    const moved = (least: number, greatest: number, shift: number, about: number): [number, number] => {
      const start = least + (greatest - least) * (shift + about * (1 - factor));
      return [start, start + (greatest - least) * factor];
    };
    const [x0, x1, y0, y1] = this.wanted;
    this.wanted = [...moved(x0, x1, right, aboutX), ...moved(y0, y1, up, aboutY)];
    this.preview();
    if (this.frame) void this.catchUp();
  }

  /** Moves what is drawn already. Without axes, that is all. */
  private preview(): void {
    const [left, right, bottom, top] = this.wanted;
    if (!this.frame) {
      this.svg.setAttribute("viewBox", [left, -top, right - left, top - bottom].join(" "));
      return;
    }
    const [[x0, y0], [x1, y1]] = [this.pixel([left, top]), this.pixel([right, bottom])];
    this.svg.classList.add("moving");
    for (const layer of this.svg.querySelectorAll("svg"))
      layer.setAttribute("viewBox", [x0, y0, x1 - x0, y1 - y0].join(" "));
  }

  /** One drawing is under way at a time, and the next is that of the latest window. */
  private async catchUp(): Promise<void> {
    if (this.isDrawing) return;
    this.isDrawing = true;
    let window;
    do {
      window = this.wanted;
      const text = await this.redraw(rounded(window));
      if (text !== null) this.show(text);
      else this.wanted = window = this.drawn;
      this.preview();
    } while (window !== this.wanted);
    this.svg.classList.remove("moving");
    this.isDrawing = false;
  }

  private async reset(): Promise<void> {
    const text = this.frame ? await this.redraw(null) : null;
    if (text !== null) this.show(text);
    this.wanted = this.drawn;
    if (!this.frame) this.preview();
  }

  /** A place on the screen, in shares of the window from its lower left corner. */
  private share(x: number, y: number): [number, number] {
    const { left, bottom, width, height } = (this.frame ?? this.svg).getBoundingClientRect();
    return [(x - left) / width, (bottom - y) / height];
  }

  private listen(): void {
    const pointers = new Map<number, PointerEvent>();
    this.stage.onpointerdown = (event) => pointers.set(event.pointerId, event);
    this.stage.onpointerup = this.stage.onpointercancel = (event) => pointers.delete(event.pointerId);
    this.stage.ondragstart = () => false;
    this.stage.onpointermove = (event) => {
      if (event.buttons === 0) pointers.delete(event.pointerId);
      const last = pointers.get(event.pointerId);
      if (!last || (!this.stage.hasPointerCapture(event.pointerId) && gap(last, event) < NEAR)) return;
      this.stage.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, event);
      const other = [...pointers.values()].find((own) => own !== event);
      const [from, to] = [this.share(last.x, last.y), this.share(event.x, event.y)];
      if (!other) this.move(from[0] - to[0], from[1] - to[1], 1);
      else if (gap(event, other) > NEAR)
        this.move(0, 0, gap(last, other) / gap(event, other), this.share(other.x, other.y));
    };
    this.stage.onwheel = (event) => {
      event.preventDefault();
      this.move(0, 0, 1.002 ** Math.max(-200, Math.min(200, event.deltaY)), this.share(event.x, event.y));
    };
    this.stage.onkeydown = (event) => {
      const step = event.ctrlKey || event.metaKey || event.altKey ? undefined : KEYS[event.key];
      if (!step) return;
      event.preventDefault();
      this.move(...step);
    };
  }
}

function gap(a: PointerEvent, b: PointerEvent): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** To well below a pixel, so that the address stays short. */
function rounded([left, right, bottom, top]: Window): Window {
  const short = (value: number, side: number): number => {
    const digits = Math.ceil(Math.log10(1 + Math.abs(value) / side)) + 4;
    return Number(value.toPrecision(Math.min(digits, 17)));
  };
  return [short(left, right - left), short(right, right - left), short(bottom, top - bottom), short(top, top - bottom)];
}
