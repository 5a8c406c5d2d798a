import {
  anyString,
  arrayOf,
  boolean,
  closedObject,
  described,
  enumOf,
  matching,
  naturalNumber,
  nullable,
  type Schema,
} from "../fields/schema.js";
import { optionalString, published, ref, snakeCase, sourceSchema, versionProperty } from "./common.js";

const text = (description: string) => described(description, optionalString);
const number = (description: string) => described(description, nullable(naturalNumber));
const flag = (description: string) => described(description, nullable(boolean));

type Properties = Record<string, Schema>;

/** We always write the later keys too, but facts that an earlier release wrote must still fit. */
const withLater = (first: Properties, later?: Properties) => closedObject({ ...first, ...later }, Object.keys(first));
const object = (description: string, first: Properties, later?: Properties) =>
  described(description, withLater(first, later));
const listOf = (description: string, first: Properties, later?: Properties) =>
  described(description, arrayOf(withLater(first, later)));
const present = (what: string) => flag(`Whether the table has ${what}. Null if the source does not show it.`);

const identity = {
  firmware: object(
    "The first firmware record.",
    {
      vendor: text("Who wrote the firmware."),
      version: text("Its version, in free form."),
      release_date: text("Its date, as written."),
      release_date_iso: text("Its date as YYYY-MM-DD."),
      platform_firmware_revision: text("Its release, as major.minor."),
      embedded_controller_firmware_revision: text("The embedded controller's release, as major.minor."),
      uefi: flag("Whether it says that it supports UEFI."),
    },
    {
      embedded_controller_version: text(
        "The embedded controller's version, where Lenovo's or Intel's records give it.",
      ),
      release: text(
        "The version by which the maker publishes it. Where `version` is only a family, as on ProLiants, it is `platform_firmware_revision` or null.",
      ),
    },
  ),
  system: object(
    "The first system record.",
    {
      manufacturer: text("Who made the system."),
      product_name: text("Its model."),
      version: text("Its version."),
      serial_number: text("Its serial number."),
      uuid: text("Its UUID."),
      sku_number: text("The number that it is sold under."),
      family: text("Its family of products."),
    },
    {
      manufacture_date_iso: text("Dell: when it was made, as YYYY-MM-DD."),
      first_power_on_date_iso: text("Dell: when it was first switched on, as YYYY-MM-DD."),
      manufacturer_name: text("The maker's usual name, such as `MSI`. The board's, where the system names none."),
      model: text("The model as it is sold, without the maker. The board's, where the system names none."),
      form: described(
        "What kind of machine it is, in systemd's words.",
        nullable(enumOf(["desktop", "laptop", "convertible", "tablet", "server", "embedded", "vm"])),
      ),
    },
  ),
  baseboard: object("The main board, not a midplane or a daughter board.", {
    manufacturer: text("Who made the board."),
    product_name: text("Its model."),
    version: text("Its version."),
    serial_number: text("Its serial number."),
    asset_tag: text("The owner's tag for it."),
  }),
  chassis: object("The machine's own chassis, not its docking station or its enclosure.", {
    manufacturer: text("Who made the chassis."),
    type: text("Its form, such as `Rack Mount Chassis`."),
    version: text("Its version."),
    serial_number: text("Its serial number."),
    asset_tag: text("The owner's tag for it."),
    height_u: number("Its height in a rack."),
  }),
};

const processors = object(
  "The central processors.",
  {
    sockets: number("How many sockets there are."),
    populated: number("How many of them hold a running processor."),
    cores: number("The cores of those processors. Null unless each one says."),
    cores_enabled: number("How many of these cores are enabled."),
    threads: number("The threads of those processors."),
    models: described("Their model names, each once.", arrayOf(anyString)),
  },
  {
    microcode_at_boot: text(
      "Intel: the microcode that the firmware loaded, as Linux writes it. The OS may load a newer one.",
    ),
    manufacturer_name: text("Their maker's usual name, such as `Intel`, `AMD` or `Ampere`."),
    family: text("Their family as the table names it, such as `Core 2 Duo`. Old firmware often names no model."),
  },
);

const placement = {
  socket: number("The processor socket that it hangs on, counted from 0. Null where the table does not show it."),
  channel: text("Its memory channel as the table names it, such as `A` or `3`."),
};

const emptySlot = closedObject({
  locator: text("The slot's name."),
  bank_locator: text("The name of its bank."),
  ...placement,
  usable: flag("False if its socket has no processor. Null if some socket has none, and it may be this slot's."),
});

const memory = object(
  "The system's RAM. Flash chips, video memory and caches do not count.",
  {
    total_bytes: number("The RAM of all modules. Null if the table lists none, or lacks the size of one."),
    max_bytes: number("The most that the board can hold, by its own word."),
    slots: number("How many slots the table lists, with the places of soldered memory."),
    slots_used: number("How many of them hold a module."),
    ecc: flag("Whether errors are corrected."),
    modules: listOf(
      "The installed modules, with those of persistent memory.",
      {
        locator: text("The slot's name."),
        bank_locator: text("The name of its bank."),
        size_bytes: number("The module's size."),
        type: text("The kind of memory, such as `DDR5`. A big maker's part number counts too."),
        form_factor: text("Its package, such as `DIMM`."),
        speed_mts: number("The highest speed that it supports."),
        configured_memory_speed_mts: number("The speed in use."),
        manufacturer: text("Who made it."),
        part_number: text("Its part number."),
        serial_number: text("Its serial number."),
      },
      {
        manufacturer_name: text(
          "The maker's usual name. Where the table names no maker, it comes from the part number.",
        ),
        part_number_text: text("The part number, as text also where the firmware wrote it in hexadecimal."),
        soldered: flag("Whether it is soldered to the board."),
        buffering: described(
          "Whether it is a UDIMM, an RDIMM or an LRDIMM. A big maker's part number counts too.",
          nullable(enumOf(["unbuffered", "registered", "load_reduced"])),
        ),
        rank: number("How many ranks it has."),
        ...placement,
      },
    ),
  },
  {
    slots_free: number(
      "How many empty sockets take a module. Null where the table cannot be trusted on it, and in a virtual machine.",
    ),
    soldered_bytes: number("The part of the total that is soldered. Null unless the table tells it of each module."),
    persistent_bytes: number("The size of Optane and NVDIMMs that do not run as RAM. It is no part of the total."),
    empty_slots: described(
      "The slots that `slots_free` counts, in table order. Null where that is null.",
      nullable(arrayOf(emptySlot)),
    ),
  },
);

const doubts = listOf("What the firmware claims, and the rest of the table or a known stock value speaks against.", {
  fact: described("The fact's path, such as `processors.threads` or `memory.modules.0.speed_mts`.", anyString),
  code: described("The reason. Later releases may add more.", snakeCase),
  claimed: described("The value that the table gives.", { type: ["string", "number", "boolean", "null"] }),
  message: described("The reason in words, which may change between releases.", anyString),
});

const managementEngine = object(
  "Intel's Management Engine. Much firmware says nothing of it, so null does not mean none.",
  {
    version: text("As major.minor.hotfix.build. On an Atom it is the version of TXE, which is a series of its own."),
    amt_supported: flag("Whether its firmware has AMT or Standard Manageability."),
    amt_enabled: flag(
      "Whether AMT is switched on. That does not mean that it is provisioned, or listens on the network.",
    ),
    state: text("Its working state at boot, such as `normal` or `disabled`."),
    manufacturing_mode: flag(
      "Whether it was left in manufacturing mode. From ME 16 on: whether the flash descriptor is unlocked.",
    ),
  },
);

const devices = {
  slots: listOf("The expansion slots.", {
    designation: text("The slot's name."),
    type: text("Its kind, such as `PCI Express 4 x16`."),
    lanes: number("The width of a serial bus."),
    in_use: flag("Whether it holds a card."),
    bus_address: text("Its PCI address. Null where the table gives `0000:00:00.0` or the bus FFh."),
  }),
  oem_strings: described(
    "The strings of every OEM strings record, in order. A placeholder keeps its place as null. A systemd credential has its name, and not its value.",
    arrayOf(optionalString),
  ),
  bmc: object("The management controller.", {
    present: present("an IPMI or a Redfish interface"),
    ipmi: object("The first IPMI interface.", {
      present: present("one"),
      interface_type: text("How the host talks to the controller."),
      specification_version: text("The version of IPMI."),
      base_address: text("Where its registers are."),
    }),
    redfish: object("The first Redfish service on a host interface.", {
      present: present("one"),
      url: text("The service's root, if the table gives its address or its name."),
      address: text("Its IP address."),
      port: number("Its port."),
      hostname: text("Its host name."),
      service_uuid: text("Its UUID."),
      mac_address: text("The host's MAC address on that interface."),
    }),
  }),
  tpm: object("The first TPM record.", {
    present: present("one"),
    vendor_id: text("The vendor's TCG code."),
    specification_version: text("The version of the TPM standard."),
    firmware_revision: text("The version of its firmware."),
  }),
  firmware_inventory: listOf("The firmware of each component.", {
    name: text("What the firmware is for."),
    version: text("Its version."),
    manufacturer: text("Who made it."),
    release_date_iso: text("Its date as YYYY-MM-DD."),
    updatable: flag("Whether software can update it."),
  }),
};

const powerSupplies = listOf("The power supplies, as they were at boot. A record with only placeholders is left out.", {
  name: text("The supply's name."),
  location: text("Where it is."),
  manufacturer: text("Who made it."),
  model_part_number: text("Its part number."),
  serial_number: text("Its serial number."),
  max_power_capacity_mw: number("The most power that it can give."),
  present: flag("Whether its bay holds it."),
  plugged: flag("Whether it was plugged into the wall."),
});

const onboardDevices = listOf("The devices on the board, from the records of type 41, or else from those of type 10.", {
  designation: text("The device's name, such as `Integrated NIC 1`."),
  type: text("Its kind, such as `Ethernet`."),
  enabled: flag("Whether it is switched on."),
  bus_address: text("Its PCI address."),
});

const facts = () =>
  withLater(
    {
      schema_version: versionProperty,
      source: described("Where the table came from. Null if there is none.", nullable(sourceSchema)),
      available: described("Whether anything could be read. Only `--for` gives false.", boolean),
      reason: text("Why nothing, or only a part, could be read."),
      partial: described("Whether these are only the kernel's few strings, for lack of privilege.", boolean),
      smbios_version: text("The SMBIOS version."),
      ...identity,
      processors,
      memory,
      ...devices,
      hypervisor: described(
        "The hypervisor, where the table tells. Later releases may know more.",
        nullable(matching("[a-z]+")),
      ),
      modalias: text("The DMI modalias that Linux 6.1 gives this machine. Null unless the source holds all of it."),
    },
    {
      management_engine: managementEngine,
      name: text("The host's name, or else the file's without its extension. Null for a pipe."),
      cloud: described(
        "The cloud, such as `aws`, `azure` or `gce`. Later releases may know more.",
        nullable(matching("[a-z]+")),
      ),
      doubts,
      power_supplies: powerSupplies,
      onboard_devices: onboardDevices,
    },
  );

export const factsSchema = (): Schema =>
  published("facts", "Facts", "A machine in short. Every key is always there.", facts());

/** Facter gets no nulls, so every key that can be null can be missing. */
function withOptionalNulls(schema: Schema): Schema {
  const { properties, items, required } = schema;
  if (items) return { ...schema, items: withOptionalNulls(items) };
  if (!properties) return schema;
  const inner = Object.entries(properties).map(([key, property]) => [key, withOptionalNulls(property)]);
  const kept = required?.filter((key) => ![properties[key]?.type].flat().includes("null"));
  return { ...schema, properties: Object.fromEntries(inner), required: kept?.length ? kept : undefined };
}

export function namedFactsSchema(): Schema {
  const named = closedObject({ smbios: ref("facts") });
  return published("named-facts", "NamedFacts", "The facts under our name, for Facter, Salt and Ohai.", named, {
    facts: described(
      "As `facts` prints them. For Facter, a key whose value is null is left out.",
      withOptionalNulls(facts()),
    ),
  });
}
