import type { Header } from "../fields/events.js";
import type { Document } from "../generated/document.js";
import factsValidator from "../generated/validators/facts.validator.js";
import { assemble } from "../machine/document.js";
import { Inventory, type Kind } from "../machine/inventory.js";
import { describeTable, type Snapshot } from "../machine/snapshot.js";
import type { CompleteFacts } from "../schema/complete.js";
import { guarded } from "../schema/guard.js";
import { schemaVersion } from "../schema/version.js";
import { InputError } from "../table/errors.js";
import type { SmbiosRecord } from "../table/record.js";
import { TreeVisitor } from "../visitors/tree.js";
import { contextOf } from "./context.js";
import { bmcFacts, firmwareInventoryFacts, tpmFacts } from "./devices.js";
import { managementEngineFacts } from "./management-engine.js";
import { memoryFacts } from "./memory/memory.js";
import { kernelIdsOf, modaliasOf } from "./modalias.js";
import { oemStringFacts } from "./oem-strings.js";
import { onboardDeviceFacts, slotFacts } from "./pci-devices.js";
import { powerSupplyFacts } from "./power-supplies.js";
import { processorsOf } from "./processors/processors.js";
import { identityFacts } from "./system/identity.js";

/** The kinds whose attributes some fact is made of. No other record is decoded. */
const kindsInFacts: ReadonlySet<string> = new Set<Kind>([
  "firmware",
  "system",
  "baseboard",
  "chassis",
  "processor",
  "memory_controller",
  "memory_module",
  "system_slot",
  "on_board_devices",
  "oem_strings",
  "physical_memory_array",
  "memory_device",
  "memory_array_mapped_address",
  "ipmi_device",
  "system_power_supply",
  "onboard_device",
  "management_controller_host_interface",
  "tpm_device",
  "firmware_inventory",
  "intel_vpro",
  "intel_amt",
  "intel_firmware_version_info",
  "intel_me_status",
  "dell_revisions_and_ids",
  "lenovo_embedded_controller_program",
]);

/** Also keeps the records that the modalias is made of. Decoded text has none: its dots may stand for any byte. */
class FactsVisitor extends TreeVisitor {
  readonly records: (SmbiosRecord | undefined)[] = [];
  private ended = false;

  override handle(header: Header): boolean {
    super.handle(header);
    if (header.type !== null && header.type <= 3 && !this.ended) this.records.push(header.record);
    this.ended ||= header.kind === "end_of_table" && (header.record?.context.version ?? 0) >= 0x0300;
    // The others stay as empty structures, which still show whether the table is whole.
    if (header.truncated || header.type === null || kindsInFacts.has(header.kind)) return true;
    this.end();
    return false;
  }
}

/** Null unless the source holds the exact bytes of all the records that the kernel reads. */
function modaliasFrom(snapshot: Snapshot, visitor: FactsVisitor, inventory: Inventory): string | null {
  if (snapshot.partial?.kernelIds) return modaliasOf(snapshot.partial.kernelIds);
  const records = visitor.records.filter((record) => record !== undefined);
  const hasBytes =
    inventory.whole &&
    records.length === visitor.records.length &&
    inventory.structures.every(({ type, unparsed }) => !unparsed || (type ?? 0) > 3);
  return hasBytes && records.length > 0 ? modaliasOf(kernelIdsOf(records)) : null;
}

/** The inventory holds the attributes of only those kinds that facts are made of. */
export function factsWithInventory(snapshot: Snapshot): { facts: CompleteFacts; inventory: Inventory } {
  const visitor = new FactsVisitor();
  const inventory = new Inventory(assemble(snapshot, visitor), snapshot.saved);
  const isEmpty = inventory.structures.every(({ attributes }) => Object.keys(attributes).length === 0);
  if (isEmpty && (inventory.fromText || inventory.saved))
    throw new InputError("not_smbios", "holds no structure that facts are made of");
  const facts = collect(inventory, snapshot.name ?? null, modaliasFrom(snapshot, visitor, inventory));
  return { facts: guarded(factsValidator, facts), inventory };
}

export const factsOf = (snapshot: Snapshot): CompleteFacts => factsWithInventory(snapshot).facts;

/** Every key, and no value. */
export function unavailableFacts(reason: string): CompleteFacts {
  const nothing: Document = {
    schema_version: schemaVersion,
    source: { kind: "text", path: null },
    smbios: describeTable({}),
    structures: [],
    diagnostics: [],
  };
  return guarded(factsValidator, {
    ...collect(new Inventory(nothing), null, null),
    source: null,
    available: false,
    reason,
  });
}

function collect(inventory: Inventory, name: string | null, modalias: string | null): CompleteFacts {
  const { source, smbios, diagnostics } = inventory.document;
  const partial = diagnostics.find(({ code }) => code === "partial_source");
  const machine = contextOf(inventory);
  const identity = identityFacts(machine);
  const processors = processorsOf(machine);
  return {
    schema_version: schemaVersion,
    source,
    name,
    available: true,
    reason:
      partial?.message ??
      (inventory.cutShort ? "The input is cut short, so totals are null and lists may lack entries." : null),
    partial: partial !== undefined,
    smbios_version: smbios.version,
    ...identity,
    processors: processors.facts,
    memory: memoryFacts(machine, processors.populated),
    slots: slotFacts(inventory),
    oem_strings: oemStringFacts(inventory),
    bmc: bmcFacts(machine),
    tpm: tpmFacts(inventory),
    management_engine: managementEngineFacts(inventory),
    firmware_inventory: firmwareInventoryFacts(inventory),
    power_supplies: powerSupplyFacts(inventory),
    onboard_devices: onboardDeviceFacts(inventory),
    hypervisor: machine.hypervisor,
    cloud: machine.cloud,
    modalias,
    doubts: machine.doubts.list,
  };
}
