import { needs, type Rule } from "../rule.js";
import { allOf, known } from "./demands.js";
import { missingKinds, requiredKinds } from "./presence.js";

const section = "SBBR";

const demands = [
  known(section, "firmware", "vendor"),
  known(section, "firmware", "version"),
  known(section, "firmware", "release_date"),
  known(section, "system", "manufacturer"),
  known(section, "system", "product_name"),
  known(section, "system", "serial_number"),
  known(section, "system", "uuid"),
  known(section, "chassis", "manufacturer"),
  known(section, "processor", "socket_designation"),
  known(section, "processor", "manufacturer", ({ status }) => status?.populated),
  known(section, "memory_device", "locator"),
];

const sbbr = { profile: "sbbr", section } as const;

/** Arm's Server Base Boot Requirements, as other validators report them. Arm's own text was not at hand. */
export const sbbrRules: Rule[] = [
  {
    ...sbbr,
    id: "sbbr-entry-point",
    severity: "error",
    summary: "The entry point is not of the 64-bit form",
    needs: [
      ({ document }) => (document.smbios.entry_point ? undefined : "the source does not tell the kind of entry point"),
    ],
    check: ({ document: { smbios } }) =>
      smbios.entry_point === "64-bit" ? [] : [{ found: smbios.entry_point, expected: "64-bit" }],
  },
  {
    ...sbbr,
    id: "sbbr-required-structure",
    severity: "error",
    summary: "A structure that an Arm server needs is missing",
    needs: [needs.whole],
    check: (subject) => missingKinds(subject, [...requiredKinds, "cache"]),
  },
  {
    ...sbbr,
    id: "sbbr-recommended-structure",
    severity: "note",
    summary: "A structure that is recommended, or needed where the hardware exists, is missing",
    needs: [needs.whole],
    check: (subject) =>
      missingKinds(subject, [
        "baseboard",
        "port_connector",
        "system_slot",
        "oem_strings",
        "firmware_language",
        "system_event_log",
        "ipmi_device",
        "system_power_supply",
        "onboard_device",
        "management_controller_host_interface",
        "tpm_device",
      ]),
  },
  {
    ...sbbr,
    id: "sbbr-unknown",
    severity: "error",
    summary: "A field that identifies the server is empty",
    check: allOf(demands),
  },
];
