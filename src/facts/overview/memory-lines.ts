import type { Inventory } from "../../machine/inventory.js";
import { counted } from "../../output/wording.js";
import type { CompleteFacts } from "../../schema/complete.js";
import { isPortable } from "../context.js";
import { vagueTypes } from "../memory/kinds.js";
import { sizeText } from "../memory/memory.js";
import { isPersistent } from "../memory/sizes.js";
import type { Module } from "../memory/slots.js";
import { memorySlots } from "../memory/slots.js";
import { list, type Phrase, tallied, words } from "./phrases.js";

/** A module as it is shown: a speed that is in doubt is null. */
interface ShownModule extends Module {
  persistent: boolean;
}

function shownModules({ memory, doubts }: CompleteFacts, inventory: Inventory): ShownModule[] {
  const doubted = new Set(doubts.map(({ fact }) => fact));
  const installed = memorySlots(inventory).filter((slot) => slot.installed);
  return memory.modules.map((module, index) => {
    const trusted = (key: "speed_mts" | "configured_memory_speed_mts") =>
      doubted.has(`memory.modules.${index}.${key}`) ? null : module[key];
    const slot = installed[index];
    return {
      ...module,
      speed_mts: trusted("speed_mts"),
      configured_memory_speed_mts: trusted("configured_memory_speed_mts"),
      persistent: slot !== undefined && isPersistent(slot),
    };
  });
}

const typeName = ({ type }: Module): Phrase =>
  type && !vagueTypes.includes(type) && type !== "Logical non-volatile device" && type;

function moduleLine(module: ShownModule): string {
  const { size_bytes, speed_mts: rated, configured_memory_speed_mts: inUse } = module;
  const speed = inUse ?? rated;
  return list(
    words(size_bytes ? sizeText(size_bytes) : "unknown size", typeName(module)),
    module.persistent && "persistent memory",
    module.soldered && "soldered",
    speed && words(`${speed} MT/s`, rated && rated !== speed && `(rated ${rated})`),
    words(module.manufacturer_name ?? module.manufacturer, module.part_number_text),
  );
}

function totalLine({ total_bytes, soldered_bytes, persistent_bytes, ecc }: CompleteFacts["memory"]): string {
  const isPartlySoldered = soldered_bytes && soldered_bytes !== total_bytes;
  return list(
    total_bytes && sizeText(total_bytes),
    isPartlySoldered && `of which ${sizeText(soldered_bytes)} soldered`,
    ecc !== null && (ecc ? "ECC" : "no ECC"),
    persistent_bytes && `and ${sizeText(persistent_bytes)} of persistent memory`,
  );
}

/** What is installed. */
export function memoryLines(facts: CompleteFacts, inventory: Inventory): Phrase[] {
  return [totalLine(facts.memory), ...tallied(shownModules(facts, inventory).map(moduleLine))];
}

/** What a shop calls the package. Dell's workstations say RIMM of their DIMMs. */
function packageName({ buffering, form_factor: form, type }: Module, { system }: CompleteFacts): Phrase {
  if (buffering === "load_reduced") return "LRDIMM";
  if (buffering === "registered") return "RDIMM";
  if (type?.endsWith("FB-DIMM")) return undefined;
  const isDimm = form === "DIMM" || (form === "RIMM" && type !== "RDRAM");
  if (!isDimm) return form?.endsWith("MM") && form;
  // Laptops say DIMM of their SODIMMs, and of chips on the board too.
  if (isPortable(system)) return undefined;
  return buffering === "unbuffered" ? "UDIMM" : "DIMM";
}

// DDR4 RDIMM, 2 ranks, 2666 MT/s
function kindOf(module: Module, facts: CompleteFacts): string {
  const speed = module.speed_mts ?? module.configured_memory_speed_mts;
  if (module.soldered) return list(typeName(module), speed && `${speed} MT/s`);
  // Buffered modules all have ECC.
  const needsEcc = facts.memory.ecc && (module.buffering === "unbuffered" || !module.buffering);
  const kind = words(typeName(module), needsEcc && "ECC", packageName(module, facts));
  return list(kind, module.rank && counted(module.rank, "rank"), speed && `${speed} MT/s`);
}

function kindLine(modules: ShownModule[], facts: CompleteFacts): Phrase {
  const socketed = modules.filter(({ soldered, persistent }) => !soldered && !persistent);
  const samples = socketed.length > 0 ? socketed : modules;
  const kinds = [...new Set(samples.map((module) => kindOf(module, facts)))].filter(Boolean);
  if (kinds.length === 0) return "The table does not say what kind of module fits.";
  return `To match ${socketed.length > 0 ? "what is installed" : "the soldered memory"}: ${kinds.join("; or ")}.`;
}

/** Unbuffered and registered modules fit the same slot, and a board that wants the one does not start with the other. */
function bufferingLine(modules: ShownModule[], { memory, system }: CompleteFacts): Phrase {
  const isUnknown = ({ buffering, soldered, persistent, type, form_factor: form }: ShownModule) =>
    !buffering && !soldered && !persistent && form !== "SODIMM" && !`${type} ${form}`.includes("FB-DIMM");
  const mayBeRegistered = memory.ecc || system.form === "server";
  if (!mayBeRegistered || !modules.some(isUnknown)) return undefined;
  return "The table does not say whether the modules are UDIMMs, RDIMMs or LRDIMMs. Check that before you buy.";
}

function freeSlotsLine({
  slots_free: free,
  modules,
  max_bytes: most,
  total_bytes: installed,
}: CompleteFacts["memory"]): string {
  if (free === null) return "The table cannot be trusted on free slots.";
  if (free === 0 && modules.some(({ soldered }) => soldered === null))
    return "No slot is free, and the table does not show whether a module can be replaced.";
  if (free === 0) return "No slot is free, so a larger module must replace one.";
  const share = `${free} of ${counted(free + modules.filter(({ soldered }) => !soldered).length, "slot")}`;
  if (most && most === installed)
    return `The table shows ${share} as empty, but its maximum of ${sizeText(most)} leaves no room for more.`;
  return `The table shows ${share} as free.`;
}

function emptySocketLine({ empty_slots: slots }: CompleteFacts["memory"]): Phrase {
  if (slots?.some(({ usable }) => usable === null)) return "Some may work only with a processor in the empty socket.";
  const unusable = slots?.filter(({ usable }) => !usable).length;
  return unusable && `A processor in the empty socket is needed for ${unusable} of them.`;
}

/** A maximum below the total is among the doubts. */
function maximumLine({ max_bytes: most, total_bytes: installed, slots_free: free }: CompleteFacts["memory"]): Phrase {
  if (!most || !installed || most < installed) return undefined;
  // Beside empty slots, the line on those has said it.
  if (most === installed) return !free && `The firmware's maximum, ${sizeText(most)}, is already installed.`;
  return `The firmware's maximum is ${sizeText(most)} in total.`;
}

function trustLine({ system, memory }: CompleteFacts): Phrase {
  if (system.form === "desktop" || isPortable(system))
    return "Firmware is often wrong about slots and soldered memory, so look in the machine's manual before you buy.";
  return memory.slots_free === null && "Look in the machine's manual.";
}

/** Whether memory can be added, and what to buy. */
export function upgradeLines(facts: CompleteFacts, inventory: Inventory): Phrase[] {
  const { memory, hypervisor } = facts;
  const modules = shownModules(facts, inventory);
  if (hypervisor || modules.length === 0) return [];
  if (memory.slots_free === 0 && modules.every(({ soldered }) => soldered))
    return ["Not possible: all memory is soldered, and there is no slot.", trustLine(facts)];
  return [
    freeSlotsLine(memory),
    emptySocketLine(memory),
    kindLine(modules, facts),
    bufferingLine(modules, facts),
    maximumLine(memory),
    trustLine(facts),
  ];
}
