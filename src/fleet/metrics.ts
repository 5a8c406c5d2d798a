import type { Module } from "../facts/memory/slots.js";
import type { Facts } from "../generated/facts.js";
import { visible } from "../output/escapes.js";

// The metrics of one machine. Their names and labels are a contract, as the keys of the facts are.

export type Labels = Record<string, string | number | boolean | null | undefined>;

export interface Sample {
  labels: Labels;
  /** There is no sample for a value that is not known. */
  value: number | boolean | null | undefined;
}

export interface Metric {
  name: string;
  help: string;
  samplesOf(facts: Facts): Sample[];
}

function gauge(name: string, help: string, read: (facts: Facts) => Sample["value"]): Metric {
  return { name, help, samplesOf: (facts) => [{ labels: {}, value: read(facts) }] };
}

function info(name: string, help: string, read: (facts: Facts) => Labels): Metric {
  return { name, help, samplesOf: (facts) => [{ labels: read(facts), value: 1 }] };
}

/**
 * Real machines repeat both locator and bank, so `index` counts the modules that have the same two. It does not count
 * all modules, since a module that fails would then rename those after it.
 */
function placedModules({ memory }: Facts): { module: Module; place: Labels }[] {
  const seen = new Map<string, number>();
  return memory.modules.map((module) => {
    const { locator, bank_locator } = module;
    const key = `${visible(locator ?? "")}\n${visible(bank_locator ?? "")}`;
    const index = seen.get(key) ?? 0;
    seen.set(key, index + 1);
    return { module, place: { locator, bank_locator, index } };
  });
}

function perModule(name: string, help: string, read: (module: Module) => Partial<Sample>): Metric {
  const samplesOf = (facts: Facts) =>
    placedModules(facts).map(({ module, place }) => {
      const { labels, value } = read(module);
      return { labels: { ...place, ...labels }, value };
    });
  return { name, help, samplesOf };
}

export const metrics: readonly Metric[] = [
  info("smbios_machine_info", "The machine, its board and its firmware.", ({ system, firmware, ...facts }) => ({
    manufacturer: system.manufacturer_name,
    model: system.model,
    form: system.form,
    serial_number: system.serial_number,
    uuid: system.uuid,
    asset_tag: facts.chassis.asset_tag,
    board: facts.baseboard.product_name,
    firmware_vendor: firmware.vendor,
    firmware_version: firmware.version,
    processor: facts.processors.models.join(", "),
    hypervisor: facts.hypervisor,
    cloud: facts.cloud,
  })),
  gauge("smbios_firmware_release_timestamp_seconds", "The firmware's date, at midnight UTC.", ({ firmware }) =>
    firmware.release_date_iso ? Date.parse(firmware.release_date_iso) / 1000 : null,
  ),
  gauge("smbios_processor_sockets", "Processor sockets.", ({ processors }) => processors.sockets),
  gauge("smbios_processor_sockets_used", "Sockets with a running processor.", ({ processors }) => processors.populated),
  gauge("smbios_processor_cores", "The cores of all processors.", ({ processors }) => processors.cores),
  gauge("smbios_processor_threads", "The threads of all processors.", ({ processors }) => processors.threads),
  gauge("smbios_memory_size_bytes", "The RAM of all modules.", ({ memory }) => memory.total_bytes),
  gauge("smbios_memory_max_bytes", "The most RAM that the firmware says fits.", ({ memory }) => memory.max_bytes),
  gauge("smbios_memory_soldered_bytes", "The RAM that is soldered.", ({ memory }) => memory.soldered_bytes),
  gauge("smbios_memory_persistent_bytes", "Persistent memory.", ({ memory }) => memory.persistent_bytes),
  gauge("smbios_memory_slots", "Memory slots, with soldered places.", ({ memory }) => memory.slots),
  gauge("smbios_memory_slots_used", "Memory slots that hold a module.", ({ memory }) => memory.slots_used),
  gauge("smbios_memory_slots_free", "Empty sockets that take a module.", ({ memory }) => memory.slots_free),
  gauge("smbios_memory_ecc", "1 if memory errors are corrected, and 0 if not.", ({ memory }) => memory.ecc),
  perModule("smbios_memory_module_info", "An installed memory module.", (module) => ({
    value: 1,
    labels: {
      type: module.type,
      form_factor: module.form_factor,
      buffering: module.buffering,
      rank: module.rank,
      soldered: module.soldered,
      manufacturer: module.manufacturer_name ?? module.manufacturer,
      part_number: module.part_number_text,
      serial_number: module.serial_number,
    },
  })),
  perModule("smbios_memory_module_size_bytes", "A module's size.", (module) => ({ value: module.size_bytes })),
  perModule("smbios_memory_module_rated_transfers_per_second", "A module's highest speed.", ({ speed_mts: speed }) => ({
    value: speed && speed * 1e6,
  })),
  perModule(
    "smbios_memory_module_configured_transfers_per_second",
    "A module's speed in use.",
    ({ configured_memory_speed_mts: speed }) => ({ value: speed && speed * 1e6 }),
  ),
  gauge("smbios_doubts", "How many claims of the firmware the facts doubt.", ({ doubts }) => doubts?.length),
];
