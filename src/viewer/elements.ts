import { toJson, visible } from "../output/escapes.js";

export type Child = Node | string;

/** The only way in which a string reaches the page: as a text node, with its control characters escaped. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.map((child) => (typeof child === "string" ? visible(child) : child)));
  return made;
}

export function button(className: string, action: () => void, ...children: Child[]): HTMLButtonElement {
  return Object.assign(element("button", className, ...children), { type: "button", onclick: action });
}

export const section = (title: string, ...children: Child[]) =>
  element("section", "", element("h2", "", title), ...children);

/** A page with more than this many entries in a list would be slow, and no easier to read. */
export const mostShown = 1000;

export const restNote = (count: number): Child[] =>
  count > mostShown ? [element("p", "quiet", `Only the first ${mostShown} of ${count} are shown.`)] : [];

/** A line that opens to show more. The rest is made only then, since there may be thousands of such lines. */
export function disclosure(head: HTMLElement, content: () => Child[], open = false): HTMLDetailsElement {
  const details = element("details", "", head);
  details.ontoggle = () => {
    if (details.childElementCount === 1) details.append(...content());
  };
  details.open = open;
  return details;
}

export function searchBox(ariaLabel: string, oninput: () => void): HTMLInputElement {
  return Object.assign(element("input", ""), { type: "search", placeholder: "Search", ariaLabel, oninput });
}

/** The entries whose text, which is in lower case, has every word of a search. */
export function matching<Entry extends { text: string }>(entries: readonly Entry[], search: string): Entry[] {
  const words = search.toLowerCase().split(/\s+/);
  return entries.filter(({ text }) => words.every((word) => text.includes(word)));
}

export function saveButton(label: string, download: string, content: () => string | Uint8Array): HTMLElement {
  function save(): void {
    const href = URL.createObjectURL(new Blob([content() as BlobPart]));
    Object.assign(element("a", ""), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
  return button("", save, label);
}

export const jsonText = (value: unknown): string => `${toJson(value, true)}\n`;
