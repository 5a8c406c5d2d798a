import { decodeAll, InputError, summary } from "../browser.js";
import { distinctNames, namingOf } from "../fleet/summary/names.js";
import { counted } from "../output/wording.js";
import { element } from "./elements.js";
import { type FleetMachine, machinesOf, type Upload } from "./fleet.js";
import { machineView } from "./machine-view.js";
import { summaryView } from "./summary-view.js";

/** A table as base64, which the build puts here. */
declare const SAMPLE_TABLE: string;

const find = <Found extends HTMLElement>(selector: string) => document.querySelector(selector) as Found;
const main = find("main");
const problems = find("#problems");
const progress = find("#progress");
const chooser = find("#machines");
const picker = find<HTMLInputElement>("#file");
const text = find<HTMLTextAreaElement>("#text");
const choice = find<HTMLSelectElement>("select");

/** Reading takes time, and what the user asked for last must win. */
let latest = new AbortController();

function startOver(): AbortSignal {
  latest.abort();
  latest = new AbortController();
  main.replaceChildren();
  return latest.signal;
}

function report(name: string, error: unknown): void {
  const cause = error instanceof InputError ? error.message : `could not be shown: ${error}`;
  problems.append(element("p", "", `${name}: ${cause}`));
}

async function showMachine({ name, read }: Upload): Promise<void> {
  const signal = startOver();
  try {
    const input = await read();
    if (!signal.aborted) main.replaceChildren(...machineView(input, name));
  } catch (error) {
    if (!signal.aborted) report(name, error);
  }
}

/** The summary, with a list to choose one of its machines from. */
function offerFleet(machines: readonly FleetMachine[], unreadable: number): void {
  const allFacts = machines.map(({ facts }) => facts);
  const names = distinctNames(allFacts.map(namingOf));
  const named = allFacts.map((facts, index) => ({ name: names[index] ?? "", facts }));
  const fleetView = summaryView(summary(allFacts, { unreadable }), named, (name) => choose(1 + names.indexOf(name)));
  function choose(index: number): void {
    choice.selectedIndex = index;
    const machine = machines[index - 1];
    if (machine) void showMachine(machine.upload);
    else {
      startOver();
      main.append(fleetView);
    }
  }
  choice.replaceChildren(...["Summary of all", ...names].map((name) => element("option", "", name)));
  choice.onchange = () => choose(choice.selectedIndex);
  chooser.hidden = false;
  choose(0);
}

async function showFleet(uploads: readonly Upload[], signal: AbortSignal): Promise<void> {
  const machines: FleetMachine[] = [];
  const failures: [name: string, error: unknown][] = [];
  for (const [index, upload] of uploads.entries()) {
    progress.textContent = `Reading ${index + 1} of ${counted(uploads.length, "file")}`;
    machines.push(...(await machinesOf(upload, (name, error) => failures.push([name, error]))));
    if (signal.aborted) return;
  }
  progress.textContent = "";
  for (const [name, error] of failures) report(name, error);
  if (machines.length > 0) offerFleet(machines, failures.length);
}

/** One that cannot be read holds no fleet either. `showMachine` says why. */
async function holdsSeveral({ read }: Upload): Promise<boolean> {
  let failures = 0;
  try {
    const documents = decodeAll(await read(), { onError: () => failures++ });
    return documents.length + failures > 1;
  } catch {
    return false;
  }
}

/** What was shown goes first, so that a file that cannot be read never stands above another machine's answer. */
async function show(first: Upload, ...others: Upload[]): Promise<void> {
  const signal = startOver();
  for (const part of [problems, progress]) part.replaceChildren();
  chooser.hidden = true;
  const isFleet = others.length > 0 || (await holdsSeveral(first));
  if (signal.aborted) return;
  if (isFleet) await showFleet([first, ...others], signal);
  else await showMachine(first);
}

function showFiles(files: FileList | null | undefined): void {
  const [first, ...others] = [...(files ?? [])].map((file) => ({ name: file.name, read: () => file.arrayBuffer() }));
  if (!first) return;
  text.value = "";
  void show(first, ...others);
}

function showText(): void {
  const bytes = new TextEncoder().encode(text.value);
  void show({ name: "pasted text", read: () => bytes });
}

find("#open").onclick = () => picker.click();
find("#sample").onclick = () => show({ name: "sample", read: () => SAMPLE_TABLE });
picker.onchange = () => {
  showFiles(picker.files);
  picker.value = "";
};
// Text that is dropped or dictated comes as many events, so only the last one is read.
let pending: ReturnType<typeof setTimeout> | undefined;
text.oninput = () => {
  clearTimeout(pending);
  pending = setTimeout(showText, 100);
};
document.onpaste = (event) => {
  if (event.target instanceof HTMLInputElement) return;
  // A paste replaces the report, wherever the cursor is.
  event.preventDefault();
  if (event.clipboardData?.files.length) showFiles(event.clipboardData.files);
  else {
    text.value = event.clipboardData?.getData("text") ?? "";
    showText();
  }
};
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dropping");
};
document.ondragleave = () => document.body.classList.remove("dropping");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  showFiles(event.dataTransfer?.files);
};
