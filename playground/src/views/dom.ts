// The page is built from elements and text nodes. Nothing is ever parsed as HTML, so users' text stays text.

export type Child = Node | string | false | undefined;

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, ...children);
  return element;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export function button(className: string, onclick: () => void, ...children: Child[]): HTMLButtonElement {
  return el("button", { type: "button", className, onclick }, ...children);
}

/** The element that stands in place of a panel's content. */
export function emptyState(title: string, detail = ""): HTMLElement {
  return el("div", { className: "empty" }, el("strong", {}, title), detail !== "" && el("p", {}, detail));
}

/** Sets up a dialog that opens with `opener`, and closes with a click beside the dialog. */
export function dialog(id: string, opener: string): HTMLDialogElement {
  const element = byId<HTMLDialogElement>(id);
  byId(opener).addEventListener("click", () => element.showModal());
  element.addEventListener("mousedown", ({ clientX: x, clientY: y, target, detail }) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    if (target !== element || detail > 1 || (x >= left && x <= right && y >= top && y <= bottom)) return;
    // As with Done, a field that is being edited is committed, and the form can refuse to close.
    (document.activeElement as HTMLElement | null)?.blur();
    const form = element.querySelector("form");
    if (form) form.requestSubmit();
    else element.close();
  });
  return element;
}
