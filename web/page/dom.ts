// Makes elements. A string always becomes text, and never markup.

type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = withAttributes(document.createElement(tag), attributes);
  made.append(...children);
  return made;
}

export function svgElement(tag: string, attributes: Readonly<Record<string, string | number>>): SVGElement {
  return withAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
}

function withAttributes<Made extends Element>(made: Made, attributes: Readonly<Record<string, string | number>>): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}

export function button(label: Child, action: (pressed: HTMLButtonElement) => void, name?: string): HTMLButtonElement {
  const made = element(
    "button",
    name ? { type: "button", "aria-label": name, title: name } : { type: "button" },
    label,
  );
  made.onclick = () => {
    action(made);
  };
  return made;
}

/** An element of `index.html`. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page lacks #${id}`);
  return found;
}
