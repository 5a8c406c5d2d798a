import type { Document, Json, Structure, StructureSpan } from "../browser.js";
import { identityOf } from "../machine/identity.js";
import { attributesOf } from "../machine/inventory.js";
import { counted } from "../output/wording.js";
import { disclosure, element, matching, mostShown, restNote, searchBox, section } from "./elements.js";
import type { HexView } from "./hex-view.js";

/** So few matches of a search are shown open. */
const mostOpen = 12;

/** Each value under its path, as `locate` names it. A list of plain values is one value, unless its items have bytes. */
function valuesIn(value: Json | undefined, path: string, spans: StructureSpan["attributes"]): [string, string][] {
  if (typeof value !== "object" || value === null) return [[path, `${value}`]];
  if (Array.isArray(value) && !spans[`${path}.0`] && value.every((item) => typeof item !== "object"))
    return [[path, value.join(", ") || "none"]];
  return Object.entries(value).flatMap(([key, inner]) => valuesIn(inner, path ? `${path}.${key}` : key, spans));
}

function linesOf(structure: Structure, place: StructureSpan | undefined, hex: HexView | undefined): HTMLElement[] {
  const spans = place?.attributes ?? {};
  // The parts of a field that packs several facts share its bytes.
  const spanOf = (path: string) => spans[path] ?? spans[path.replace(/\.\w+$/, "")] ?? spans[path.replace(/\..*/, "")];
  const values = valuesIn(attributesOf(structure) as Json, "", spans).map(([path, text]) => {
    const span = spanOf(path);
    const cells = [element("span", "field quiet", path), element("span", "field", text)];
    if (!hex || !place) return element("div", "line", ...cells);
    return hex.line(span ?? place, span ? path : "The whole structure", ...cells);
  });
  const remarks = [
    ...(structure.unparsed ?? []).map((line) => `Not understood: ${line.trim()}`),
    ...(structure.diagnostics ?? []).map(({ message }) => message),
  ];
  return [...values, ...remarks.map((remark) => element("p", "warning", remark))];
}

export function structuresView({ structures, diagnostics }: Document, hex: HexView | undefined): HTMLElement {
  const entries = structures.map((structure, index) => ({
    structure,
    index,
    text: JSON.stringify(structure).toLowerCase(),
  }));

  function entryOf({ structure, index }: (typeof entries)[number], open: boolean): HTMLElement {
    const { handle, name, type } = structure;
    const about = [
      identityOf(structure, undefined),
      type !== null && structure.kind !== "unknown" && `type ${type}`,
      handle,
    ];
    const head = element("summary", "", `${name} `, element("span", "quiet", about.filter(Boolean).join(", ")));
    return disclosure(head, () => linesOf(structure, hex?.locations.structures[index], hex), open);
  }

  const search = searchBox("Search the structures", show);
  const count = Object.assign(element("p", "quiet"), { role: "status" });
  const list = element("div", "");
  function show(): void {
    const found = matching(entries, search.value);
    const open = search.value !== "" && found.length <= mostOpen;
    count.textContent = `${found.length} of ${counted(entries.length, "structure")}`;
    list.replaceChildren(...found.slice(0, mostShown).map((entry) => entryOf(entry, open)), ...restNote(found.length));
  }
  show();
  const remarks = diagnostics.slice(0, mostShown).map(({ message }) => element("p", "warning", message));
  return section("Structures", ...remarks, element("div", "row", search), count, list);
}
