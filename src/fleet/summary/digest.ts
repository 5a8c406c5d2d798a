import { familyPhrase } from "../../facts/overview/phrases.js";
import type { Facts } from "../../generated/facts.js";
import { isPlaceholder, isStockUuid } from "../../machine/placeholders.js";
import { blanked, uuidText } from "../../machine/replacements.js";
import { type ModuleTraits, moduleTraitsOf } from "./modules.js";
import { type Naming, namingOf } from "./names.js";

// What people and tools put in place of an identifier before they pass a report on:
// [REMOVED], <filter>, CZ12****, 4c4c4544-xxxx-xxxx, redacted, (hidden)
const mask =
  /^[[<({].*[\]>)}]$|[*#?]{2}|x{4}|\.{3}|\u2026|redact|removed|deleted|masked|hidden|censored|omitted|private|secret|obfusc|anonym|scrubbed|saniti[sz]ed/i;

/** Whether this value stands in for a real one, so that two machines may have it and be different. */
const isMasked = (value: string): boolean => value === uuidText || value === blanked(value) || mask.test(value);

/** The few values of one machine that a summary needs. It is plain data, so that a worker can hand it over. */
export interface Digest extends Naming, ModuleTraits {
  maker: string | null;
  model: string | null;
  form: string | null;
  /** The firmware's own name for the model. Lenovo sells several machine types under one name. */
  product: string | null;
  board: string | null;
  /** Null unless it can tell this machine from others. So is `uuid`. */
  serialNumber: string | null;
  uuid: string | null;
  firmware: { vendor: string | null; release: string | null; date: string | null };
  processors: string[];
  /** For a machine whose processors have no model. */
  processorFamily: string | null;
  memoryBytes: number | null;
  modules: { size_bytes: number | null; type: string | null; speed_mts: number | null }[];
}

/** Serial numbers such as `0`, `1.0` and `1111111` were never assigned. */
const isAssigned = (serial: string) => serial.length > 3 && new Set(serial).size > 1 && !isPlaceholder(serial);

export function digestOf(facts: Facts): Digest {
  const { system, firmware, memory } = facts;
  // Facts that an earlier release wrote may have only the firmware's own names.
  const { manufacturer_name = system.manufacturer, model = system.product_name, serial_number, uuid } = system;
  const { release = firmware.version } = firmware;
  // A string that was cut from a report keeps the whole report in memory, and its copy does not.
  return structuredClone({
    ...namingOf(facts),
    ...moduleTraitsOf(facts),
    maker: manufacturer_name,
    model,
    form: system.form ?? null,
    product: system.product_name,
    board: facts.baseboard.product_name,
    serialNumber: serial_number && isAssigned(serial_number) && !isMasked(serial_number) ? serial_number : null,
    uuid: uuid && !isStockUuid(uuid) && !isMasked(uuid) ? uuid : null,
    firmware: { vendor: firmware.vendor, release, date: firmware.release_date_iso },
    processors: facts.processors.models,
    processorFamily: familyPhrase(facts.processors),
    memoryBytes: memory.total_bytes,
    modules: memory.modules.map(({ size_bytes, type, speed_mts }) => ({ size_bytes, type, speed_mts })),
  });
}
