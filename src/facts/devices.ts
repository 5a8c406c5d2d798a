import { hasDiagnostic, type Inventory } from "../machine/inventory.js";
import type { CompleteFacts } from "../schema/complete.js";
import type { MachineContext } from "./context.js";
import { isoDateOfAnyForm } from "./dates.js";
import { isIpmiStub } from "./stubs.js";
import { uniqueUuid, withoutPlaceholder, withoutPlaceholders } from "./values.js";

/** That a record is missing only tells something where we have the whole table. */
function presence(found: unknown, inventory: Inventory): boolean | null {
  if (found) return true;
  return inventory.whole ? false : null;
}

/** What the host interfaces say of a protocol. `mayCarry` is asked of each one whose protocols cannot be read. */
function interfacesWith(name: string, inventory: Inventory, mayCarry: (type: string | null | undefined) => boolean) {
  const interfaces = inventory.all("management_controller_host_interface");
  const [found] = interfaces.flatMap(({ attributes }) =>
    (attributes.protocols ?? [])
      .filter(({ protocol }) => protocol === name)
      .map((service) => ({ service, on: attributes })),
  );
  const isOpen = interfaces.some(
    (each) =>
      (!each.attributes.protocols || hasDiagnostic(each, "overrun")) && mayCarry(each.attributes.host_interface_type),
  );
  return { ...found, present: !found && isOpen ? null : presence(found, inventory) };
}

function redfishFacts(inventory: Inventory): CompleteFacts["bmc"]["redfish"] {
  const {
    present,
    service: found,
    on,
  } = interfacesWith("Redfish over IP", inventory, (type) => !type || type === "Network");
  const written = found?.redfish_service_address;
  const address = written && !/^[0.:]+$/.test(written) ? written : null;
  const hostname = withoutPlaceholder(found?.redfish_service_hostname);
  const port = found?.redfish_service_port || null;
  // A firmware string must not be able to bend the URL.
  const host = address?.includes(":")
    ? `[${address}]`
    : (address ?? (/^[\w.-]+$/.test(hostname ?? "") ? hostname : null));
  return {
    present,
    url: host && `https://${host}${port && port !== 443 ? `:${port}` : ""}/redfish/v1`,
    address,
    port,
    hostname,
    service_uuid: uniqueUuid(found?.service_uuid),
    mac_address: on?.mac_address ?? null,
  };
}

/** Whether either is present, where null means that it is not known. */
function either(first: boolean | null, second: boolean | null): boolean | null {
  if (first || second) return true;
  return first === null || second === null ? null : false;
}

export function bmcFacts({ inventory, doubts }: MachineContext): CompleteFacts["bmc"] {
  const records = inventory.all("ipmi_device").map(({ attributes }) => attributes);
  const ipmi = records.find((record) => !isIpmiStub(record));
  const hosted = interfacesWith("IPMI", inventory, (type) => type !== "Network");
  const present = ipmi ? true : hosted.present;
  if (records.length > 0 && !present) {
    const message = "The table has an IPMI record, but its address is 0, so no controller is behind it.";
    doubts.raise("bmc.ipmi.present", true, { code: "ipmi_stub", message });
  }
  const redfish = redfishFacts(inventory);
  return {
    present: either(present, redfish.present),
    ipmi: {
      present,
      interface_type: ipmi?.interface_type ?? hosted.on?.host_interface_type ?? null,
      specification_version: ipmi?.specification_version ?? null,
      base_address: ipmi?.base_address?.address ?? null,
    },
    redfish,
  };
}

export function tpmFacts(inventory: Inventory): CompleteFacts["tpm"] {
  const tpm = inventory.first("tpm_device");
  return {
    present: presence(tpm, inventory),
    ...withoutPlaceholders(tpm, "vendor_id", "specification_version", "firmware_revision"),
  };
}

export function firmwareInventoryFacts(inventory: Inventory): CompleteFacts["firmware_inventory"] {
  return inventory
    .all("firmware_inventory")
    .filter(({ attributes }) => "firmware_component_name" in attributes)
    .map(({ attributes }) => ({
      name: withoutPlaceholder(attributes.firmware_component_name),
      version: withoutPlaceholder(attributes.firmware_version),
      manufacturer: withoutPlaceholder(attributes.manufacturer),
      release_date_iso: attributes.release_date_iso ?? isoDateOfAnyForm(attributes.release_date),
      updatable: attributes.characteristics?.updatable ?? null,
    }));
}
