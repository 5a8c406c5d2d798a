import type { Inventory } from "../machine/inventory.js";
import { componentNames } from "../printers/vendor/intel/version-info.js";
import type { CompleteFacts } from "../schema/complete.js";
import { withoutPlaceholder } from "./values.js";

/** The first version that Intel's firmware version info gives for a component. */
export function componentVersion(inventory: Inventory, component: keyof typeof componentNames): string | null {
  for (const { attributes } of inventory.all("intel_firmware_version_info"))
    for (const { name, version } of attributes.components ?? [])
      if (version && name?.toLowerCase() === componentNames[component]) return version;
  return null;
}

/** The `$AMT` record often claims AMT on machines that have none, so it is believed only where it denies it. */
function amtFacts(inventory: Inventory): { amt_supported: boolean | null; amt_enabled: boolean | null } {
  const asked = inventory.all("intel_vpro").find(({ attributes }) => attributes.me_enabled)?.attributes;
  const claim = inventory.first("intel_amt");
  const denied = claim?.amt_supported === false ? false : null;
  const supported = asked ? Boolean(asked.amt || asked.standard_manageability) : denied;
  if (supported === false || (claim && !claim.amt_enabled)) return { amt_supported: supported, amt_enabled: false };
  return { amt_supported: supported, amt_enabled: supported && claim ? true : null };
}

export function managementEngineFacts(inventory: Inventory): CompleteFacts["management_engine"] {
  const [version] = inventory.all("intel_vpro").flatMap(({ attributes }) => attributes.me_version ?? []);
  const status = inventory.first("intel_me_status");
  return {
    version: version ?? componentVersion(inventory, "me"),
    ...amtFacts(inventory),
    state: status?.working_state ?? null,
    manufacturing_mode: status?.manufacturing_mode ?? null,
  };
}

/** From the records that name it. The standard's own place for it is a fact of its own. */
export function embeddedControllerVersion(inventory: Inventory): string | null {
  const strings = inventory.all("oem_strings").flatMap(({ attributes }) => attributes.strings ?? []);
  const [ofThinkPad] = strings.flatMap(
    (text) => /^IBM ThinkPad Embedded Controller -\[([^ \]]+)/.exec(text ?? "")?.[1] ?? [],
  );
  return (
    withoutPlaceholder(inventory.first("lenovo_embedded_controller_program")?.version_id) ??
    ofThinkPad ??
    componentVersion(inventory, "controller")
  );
}
