import { groupBy, type Inventory } from "../../machine/inventory.js";
import { counted } from "../../output/wording.js";
import type { CompleteFacts } from "../../schema/complete.js";
import { isPortable } from "../context.js";
import { memoryLines, upgradeLines } from "./memory-lines.js";
import { memoryMapOf, type SlotRow } from "./memory-map.js";
import { familyPhrase, known, list, type Phrase, tallied, words } from "./phrases.js";

// What a person wants to know of a machine, in words. The terminal and the viewer each lay it out in their own way.

export interface Topic {
  label: string;
  lines: string[];
  /** Only for memory. */
  map?: SlotRow[];
}

export interface Overview {
  title: string;
  topics: Topic[];
}

function boardLine({ manufacturer, product_name }: CompleteFacts["baseboard"]): string {
  return manufacturer && product_name?.startsWith(manufacturer) ? product_name : words(manufacturer, product_name);
}

/** The product's name is added where it is a code that the maker's support asks for, as Lenovo's is. */
function titleOf({ manufacturer_name, model, product_name }: CompleteFacts["system"]): string {
  const code =
    model && product_name && !product_name.toLowerCase().includes(model.toLowerCase()) && `(${product_name})`;
  return words(manufacturer_name, model, code) || "Unknown model";
}

function firmwareLine(firmware: CompleteFacts["firmware"]): string {
  const { vendor, version, release, release_date, release_date_iso, uefi } = firmware;
  const date = release_date_iso ?? release_date;
  return list(words(vendor, version, release !== version && release), date && `released ${date}`, uefi && "UEFI");
}

function processorLines(processors: CompleteFacts["processors"]): Phrase[] {
  const { sockets, populated, cores, cores_enabled, threads, models } = processors;
  const enabled = cores_enabled && cores_enabled !== cores && `(${cores_enabled} enabled)`;
  return [
    ...(models.length === 1 && populated ? [`${populated} x ${models[0]}`] : models),
    models.length === 0 && familyPhrase(processors),
    list(
      cores && words(counted(cores, "core"), enabled),
      threads && counted(threads, "thread"),
      sockets && populated !== null && `${populated} of ${counted(sockets, "socket")} used`,
    ),
  ];
}

/** A slot that the firmware calls unavailable is neither in use nor free, so this reads the records and not the facts. */
function expansionLines({ system }: CompleteFacts, inventory: Inventory): Phrase[] {
  // These list the slots of a reference board or of an emulated one, and nobody can put a card in them.
  if (isPortable(system) || system.form === "vm") return [];
  const slots = inventory.all("system_slot").map(({ attributes }) => attributes);
  if (slots.length === 0) return [];
  const free = slots.filter(({ current_usage }) => current_usage === "Available");
  const unsure = slots.filter(({ current_usage }) => !current_usage || current_usage === "Other").length;
  const byType = groupBy(free, ({ type, data_bus_width_lanes: lanes }) =>
    words(type ?? "Unknown type", lanes && !/ x\d/.test(type ?? "") && `x${lanes}`),
  );
  return [
    list(`${free.length} of ${counted(slots.length, "slot")} free`, unsure && `${unsure} not known`),
    ...[...byType].map(([type, all]) => {
      const names = all.map(({ designation }) => designation ?? "no name");
      return `${type}: ${list(...tallied(names, 2))}`;
    }),
  ];
}

function bmcLine({ bmc: { present, ipmi, redfish }, system }: CompleteFacts): Phrase {
  // Only a server is expected to have one, and that the table lists none does not prove that it has none.
  if (present === false) return system.form === "server" && "none in the table";
  const over = ipmi.interface_type && `over ${ipmi.interface_type.replace(/\s*[(:].*/, "")}`;
  const interfaces = [
    ipmi.present && words("IPMI", ipmi.specification_version, over),
    redfish.present && words("Redfish", redfish.url && `at ${redfish.url}`),
  ];
  return list(...interfaces);
}

function tpmLine({ present, specification_version, vendor_id, firmware_revision }: CompleteFacts["tpm"]): Phrase {
  if (!present) return undefined;
  return list(words("TPM", specification_version), vendor_id, firmware_revision && `firmware ${firmware_revision}`);
}

type Engine = CompleteFacts["management_engine"];

function amtPhrase({ amt_supported, amt_enabled }: Engine): Phrase {
  if (amt_enabled) return "AMT enabled";
  if (amt_supported === null) return undefined;
  if (!amt_supported) return "no AMT";
  return amt_enabled === false ? "AMT not enabled" : "AMT supported";
}

function engineLine(engine: Engine): string {
  return list(
    engine.version,
    engine.state && `state ${engine.state}`,
    amtPhrase(engine),
    engine.manufacturing_mode && "in manufacturing mode",
  );
}

function chassisLine({ type, height_u, asset_tag }: CompleteFacts["chassis"]): string {
  return list(type !== "Other" && type, height_u && `${height_u}U`, asset_tag && `asset tag ${asset_tag}`);
}

const topic = (label: string, ...lines: Phrase[]): Topic => ({ label, lines: known(...lines) });

/** A topic on which the table says nothing is left out. */
export function overviewOf(facts: CompleteFacts, inventory: Inventory): Overview {
  const { system, management_engine: engine, doubts } = facts;
  const topics = [
    topic("Incomplete", facts.reason),
    topic("Hypervisor", facts.hypervisor),
    topic("Cloud", facts.cloud),
    topic("Serial number", system.serial_number),
    topic("UUID", system.uuid),
    topic("Chassis", chassisLine(facts.chassis)),
    topic("Board", boardLine(facts.baseboard)),
    topic("Firmware", firmwareLine(facts.firmware)),
    topic("Processors", ...processorLines(facts.processors)),
    { ...topic("Memory", ...memoryLines(facts, inventory)), map: memoryMapOf(facts, inventory) },
    topic("Adding memory", ...upgradeLines(facts, inventory)),
    topic("Expansion", ...expansionLines(facts, inventory)),
    topic("BMC", bmcLine(facts)),
    topic("TPM", tpmLine(facts.tpm)),
    topic("Intel ME", engineLine(engine)),
    topic("Doubts", ...new Set(doubts.map(({ message }) => message))),
  ];
  return { title: titleOf(system), topics: topics.filter(({ lines }) => lines.length > 0) };
}
