import type { Facts } from "../generated/facts.js";
import type { Inventory } from "../machine/inventory.js";
import { isStockUuid } from "../machine/placeholders.js";
import { real, realStrings } from "./values.js";

/** That a record is missing only tells something where we have the whole table. */
const presence = (found: unknown, inventory: Inventory) => (found ? true : inventory.whole ? false : null);

export const realUuid = (uuid: string | null | undefined): string | null => (uuid && !isStockUuid(uuid) ? uuid : null);

export function slotFacts(inventory: Inventory): Facts["slots"] {
  return inventory.all("system_slot").map(({ attributes: slot }) => ({
    designation: real(slot.designation),
    type: slot.type ?? null,
    lanes: slot.data_bus_width_lanes ?? null,
    in_use: !slot.current_usage || slot.current_usage === "Other" ? null : slot.current_usage === "In Use",
    // DSP0134 7.10.8 has FFh in each part for a slot that is not on PCI, and not all firmware widens that to FFFFh.
    bus_address: slot.bus_address?.endsWith("ff:1f.7") ? null : (slot.bus_address ?? null),
  }));
}

function redfishFacts(inventory: Inventory): Facts["bmc"]["redfish"] {
  const [found] = inventory
    .all("management_controller_host_interface")
    .flatMap(({ attributes }) =>
      (attributes.protocols ?? [])
        .filter(({ protocol }) => protocol === "Redfish over IP")
        .map((service) => ({ ...service, mac: attributes.mac_address })),
    );
  const written = found?.redfish_service_address;
  const address = written && !/^[0.:]+$/.test(written) ? written : null;
  const hostname = real(found?.redfish_service_hostname);
  const port = found?.redfish_service_port || null;
  // A firmware string must not be able to bend the URL.
  const host = address?.includes(":")
    ? `[${address}]`
    : (address ?? (/^[\w.-]+$/.test(hostname ?? "") ? hostname : null));
  return {
    present: presence(found, inventory),
    url: host && `https://${host}${port && port !== 443 ? `:${port}` : ""}/redfish/v1`,
    address,
    port,
    hostname,
    service_uuid: realUuid(found?.service_uuid),
    mac_address: found?.mac ?? null,
  };
}

export function bmcFacts(inventory: Inventory): Facts["bmc"] {
  const ipmi = inventory.first("ipmi_device");
  const redfish = redfishFacts(inventory);
  return {
    present: presence(ipmi ?? redfish.present, inventory),
    ipmi: {
      present: presence(ipmi, inventory),
      interface_type: ipmi?.interface_type ?? null,
      specification_version: ipmi?.specification_version ?? null,
      base_address: ipmi?.base_address?.address ?? null,
    },
    redfish,
  };
}

export function tpmFacts(inventory: Inventory): Facts["tpm"] {
  const tpm = inventory.first("tpm_device");
  return {
    present: presence(tpm, inventory),
    ...realStrings(tpm, "vendor_id", "specification_version", "firmware_revision"),
  };
}

export function firmwareInventoryFacts(inventory: Inventory): Facts["firmware_inventory"] {
  return inventory
    .all("firmware_inventory")
    .filter(({ attributes }) => "firmware_component_name" in attributes)
    .map(({ attributes }) => ({
      name: real(attributes.firmware_component_name),
      version: real(attributes.firmware_version),
      manufacturer: real(attributes.manufacturer),
      release_date_iso: attributes.release_date_iso ?? null,
      updatable: attributes.characteristics?.updatable ?? null,
    }));
}
