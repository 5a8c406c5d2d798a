// Made by `npm run generate`. Do not edit.
import type {Source} from "./document.js";
import type {DoubtCode} from "./names.js";
import type {Cloud} from "./names.js";

/**
 * A machine in short. Every key is always there.
 */
export interface Facts {
  /**
   * The version of this format. This release writes 1.3.
   */
  schema_version: string;
  /**
   * Where the table came from.
   */
  source: Source | null;
  /**
   * Whether anything could be read. Only `--for` gives false.
   */
  available: boolean;
  /**
   * Why nothing, or only a part, could be read.
   */
  reason: string | null;
  /**
   * Whether these are only the kernel's few strings, for lack of privilege.
   */
  partial: boolean;
  /**
   * The SMBIOS version.
   */
  smbios_version: string | null;
  /**
   * The first firmware record.
   */
  firmware: {
    /**
     * Who wrote the firmware.
     */
    vendor: string | null;
    /**
     * Its version, in free form.
     */
    version: string | null;
    /**
     * Its date, as written.
     */
    release_date: string | null;
    /**
     * Its date as YYYY-MM-DD.
     */
    release_date_iso: string | null;
    /**
     * Its release, as major.minor.
     */
    platform_firmware_revision: string | null;
    /**
     * The embedded controller's release, as major.minor.
     */
    embedded_controller_firmware_revision: string | null;
    /**
     * Whether it says that it supports UEFI.
     */
    uefi: boolean | null;
    /**
     * The embedded controller's version, where Lenovo's or Intel's records give it.
     */
    embedded_controller_version?: string | null;
    /**
     * The version by which the maker publishes it. Where `version` is only a family, as on ProLiants, it is `platform_firmware_revision` or null.
     */
    release?: string | null;
  };
  /**
   * The first system record.
   */
  system: {
    /**
     * Who made the system.
     */
    manufacturer: string | null;
    /**
     * Its model.
     */
    product_name: string | null;
    /**
     * Its version.
     */
    version: string | null;
    /**
     * Its serial number.
     */
    serial_number: string | null;
    /**
     * Its UUID.
     */
    uuid: string | null;
    /**
     * The number that it is sold under.
     */
    sku_number: string | null;
    /**
     * Its family of products.
     */
    family: string | null;
    /**
     * Dell: when it was made, as YYYY-MM-DD.
     */
    manufacture_date_iso?: string | null;
    /**
     * Dell: when it was first switched on, as YYYY-MM-DD.
     */
    first_power_on_date_iso?: string | null;
    /**
     * The maker's usual name, such as `MSI`. The board's, where the system names none.
     */
    manufacturer_name?: string | null;
    /**
     * The model as it is sold, without the maker. The board's, where the system names none.
     */
    model?: string | null;
    /**
     * What kind of machine it is, in systemd's words.
     */
    form?: "desktop" | "laptop" | "convertible" | "tablet" | "server" | "embedded" | "vm" | null;
  };
  /**
   * The main board, not a midplane or a daughter board.
   */
  baseboard: {
    /**
     * Who made the board.
     */
    manufacturer: string | null;
    /**
     * Its model.
     */
    product_name: string | null;
    /**
     * Its version.
     */
    version: string | null;
    /**
     * Its serial number.
     */
    serial_number: string | null;
    /**
     * The owner's tag for it.
     */
    asset_tag: string | null;
  };
  /**
   * The machine's own chassis, not its docking station or its enclosure.
   */
  chassis: {
    /**
     * Who made the chassis.
     */
    manufacturer: string | null;
    /**
     * Its form, such as `Rack Mount Chassis`.
     */
    type: string | null;
    /**
     * Its version.
     */
    version: string | null;
    /**
     * Its serial number.
     */
    serial_number: string | null;
    /**
     * The owner's tag for it.
     */
    asset_tag: string | null;
    /**
     * Its height in a rack.
     */
    height_u: number | null;
  };
  /**
   * The central processors.
   */
  processors: {
    /**
     * How many sockets there are.
     */
    sockets: number | null;
    /**
     * How many of them hold a running processor.
     */
    populated: number | null;
    /**
     * The cores of those processors. Null unless each one says.
     */
    cores: number | null;
    /**
     * How many of these cores are enabled.
     */
    cores_enabled: number | null;
    /**
     * The threads of those processors.
     */
    threads: number | null;
    /**
     * Their model names, each once.
     */
    models: string[];
    /**
     * Intel: the microcode that the firmware loaded, as Linux writes it. The OS may load a newer one.
     */
    microcode_at_boot?: string | null;
    /**
     * Their maker's usual name, such as `Intel`, `AMD` or `Ampere`.
     */
    manufacturer_name?: string | null;
    /**
     * Their family as the table names it, such as `Core 2 Duo`. Old firmware often names no model.
     */
    family?: string | null;
  };
  /**
   * The system's RAM. Flash chips, video memory and caches do not count.
   */
  memory: {
    /**
     * The RAM of all modules. Null if the table lists none, or lacks the size of one.
     */
    total_bytes: number | null;
    /**
     * The most that the board can hold, by its own word.
     */
    max_bytes: number | null;
    /**
     * How many slots the table lists, with the places of soldered memory.
     */
    slots: number | null;
    /**
     * How many of them hold a module.
     */
    slots_used: number | null;
    /**
     * Whether errors are corrected.
     */
    ecc: boolean | null;
    /**
     * The installed modules, with those of persistent memory.
     */
    modules: {
      /**
       * The slot's name.
       */
      locator: string | null;
      /**
       * The name of its bank.
       */
      bank_locator: string | null;
      /**
       * The module's size.
       */
      size_bytes: number | null;
      /**
       * The kind of memory, such as `DDR5`. A big maker's part number counts too.
       */
      type: string | null;
      /**
       * Its package, such as `DIMM`.
       */
      form_factor: string | null;
      /**
       * The highest speed that it supports.
       */
      speed_mts: number | null;
      /**
       * The speed in use.
       */
      configured_memory_speed_mts: number | null;
      /**
       * Who made it.
       */
      manufacturer: string | null;
      /**
       * Its part number.
       */
      part_number: string | null;
      /**
       * Its serial number.
       */
      serial_number: string | null;
      /**
       * The maker's usual name. Where the table names no maker, it comes from the part number.
       */
      manufacturer_name?: string | null;
      /**
       * The part number, as text also where the firmware wrote it in hexadecimal.
       */
      part_number_text?: string | null;
      /**
       * Whether it is soldered to the board.
       */
      soldered?: boolean | null;
      /**
       * Whether it is a UDIMM, an RDIMM or an LRDIMM. A big maker's part number counts too.
       */
      buffering?: "unbuffered" | "registered" | "load_reduced" | null;
      /**
       * How many ranks it has.
       */
      rank?: number | null;
      /**
       * The processor socket that it hangs on, counted from 0. Null where the table does not show it.
       */
      socket?: number | null;
      /**
       * Its memory channel as the table names it, such as `A` or `3`.
       */
      channel?: string | null;
    }[];
    /**
     * How many empty sockets take a module. Null where the table cannot be trusted on it, and in a virtual machine.
     */
    slots_free?: number | null;
    /**
     * The part of the total that is soldered. Null unless the table tells it of each module.
     */
    soldered_bytes?: number | null;
    /**
     * The size of Optane and NVDIMMs that do not run as RAM. It is no part of the total.
     */
    persistent_bytes?: number | null;
    /**
     * The slots that `slots_free` counts, in table order. Null where that is null.
     */
    empty_slots?:
      | {
          /**
           * The slot's name.
           */
          locator: string | null;
          /**
           * The name of its bank.
           */
          bank_locator: string | null;
          /**
           * The processor socket that it hangs on, counted from 0. Null where the table does not show it.
           */
          socket: number | null;
          /**
           * Its memory channel as the table names it, such as `A` or `3`.
           */
          channel: string | null;
          /**
           * False if its socket has no processor. Null if some socket has none, and it may be this slot's.
           */
          usable: boolean | null;
        }[]
      | null;
  };
  /**
   * The expansion slots.
   */
  slots: {
    /**
     * The slot's name.
     */
    designation: string | null;
    /**
     * Its kind, such as `PCI Express 4 x16`.
     */
    type: string | null;
    /**
     * The width of a serial bus.
     */
    lanes: number | null;
    /**
     * Whether it holds a card.
     */
    in_use: boolean | null;
    /**
     * Its PCI address. Null where the table gives `0000:00:00.0` or the bus FFh.
     */
    bus_address: string | null;
  }[];
  /**
   * The strings of every OEM strings record, in order. A placeholder keeps its place as null. A systemd credential has its name, and not its value.
   */
  oem_strings: (string | null)[];
  /**
   * The management controller.
   */
  bmc: {
    /**
     * Whether the table has an IPMI or a Redfish interface. Null if the source does not show it.
     */
    present: boolean | null;
    /**
     * The first IPMI interface.
     */
    ipmi: {
      /**
       * Whether the table has one. Null if the source does not show it.
       */
      present: boolean | null;
      /**
       * How the host talks to the controller.
       */
      interface_type: string | null;
      /**
       * The version of IPMI.
       */
      specification_version: string | null;
      /**
       * Where its registers are.
       */
      base_address: string | null;
    };
    /**
     * The first Redfish service on a host interface.
     */
    redfish: {
      /**
       * Whether the table has one. Null if the source does not show it.
       */
      present: boolean | null;
      /**
       * The service's root, if the table gives its address or its name.
       */
      url: string | null;
      /**
       * Its IP address.
       */
      address: string | null;
      /**
       * Its port.
       */
      port: number | null;
      /**
       * Its host name.
       */
      hostname: string | null;
      /**
       * Its UUID.
       */
      service_uuid: string | null;
      /**
       * The host's MAC address on that interface.
       */
      mac_address: string | null;
    };
  };
  /**
   * The first TPM record.
   */
  tpm: {
    /**
     * Whether the table has one. Null if the source does not show it.
     */
    present: boolean | null;
    /**
     * The vendor's TCG code.
     */
    vendor_id: string | null;
    /**
     * The version of the TPM standard.
     */
    specification_version: string | null;
    /**
     * The version of its firmware.
     */
    firmware_revision: string | null;
  };
  /**
   * The firmware of each component.
   */
  firmware_inventory: {
    /**
     * What the firmware is for.
     */
    name: string | null;
    /**
     * Its version.
     */
    version: string | null;
    /**
     * Who made it.
     */
    manufacturer: string | null;
    /**
     * Its date as YYYY-MM-DD.
     */
    release_date_iso: string | null;
    /**
     * Whether software can update it.
     */
    updatable: boolean | null;
  }[];
  /**
   * The hypervisor, where the table tells. Later releases may know more.
   */
  hypervisor: string | null;
  /**
   * The DMI modalias that Linux 6.1 gives this machine. Null unless the source holds all of it.
   */
  modalias: string | null;
  /**
   * Intel's Management Engine. Much firmware says nothing of it, so null does not mean none.
   */
  management_engine?: {
    /**
     * As major.minor.hotfix.build. On an Atom it is the version of TXE, which is a series of its own.
     */
    version: string | null;
    /**
     * Whether its firmware has AMT or Standard Manageability.
     */
    amt_supported: boolean | null;
    /**
     * Whether AMT is switched on. That does not mean that it is provisioned, or listens on the network.
     */
    amt_enabled: boolean | null;
    /**
     * Its working state at boot, such as `normal` or `disabled`.
     */
    state: string | null;
    /**
     * Whether it was left in manufacturing mode. From ME 16 on: whether the flash descriptor is unlocked.
     */
    manufacturing_mode: boolean | null;
  };
  /**
   * The host's name, or else the file's without its extension. Null for a pipe.
   */
  name?: string | null;
  /**
   * The cloud, such as `aws`, `azure` or `gce`. Later releases may know more.
   */
  cloud?: Cloud | null;
  /**
   * What the firmware claims, and the rest of the table or a known stock value speaks against.
   */
  doubts?: {
    /**
     * The fact's path, such as `processors.threads` or `memory.modules.0.speed_mts`.
     */
    fact: string;
    /**
     * The reason. Later releases may add more.
     */
    code: DoubtCode;
    /**
     * The value that the table gives.
     */
    claimed: string | number | boolean | null;
    /**
     * The reason in words, which may change between releases.
     */
    message: string;
  }[];
  /**
   * The power supplies, as they were at boot. A record with only placeholders is left out.
   */
  power_supplies?: {
    /**
     * The supply's name.
     */
    name: string | null;
    /**
     * Where it is.
     */
    location: string | null;
    /**
     * Who made it.
     */
    manufacturer: string | null;
    /**
     * Its part number.
     */
    model_part_number: string | null;
    /**
     * Its serial number.
     */
    serial_number: string | null;
    /**
     * The most power that it can give.
     */
    max_power_capacity_mw: number | null;
    /**
     * Whether its bay holds it.
     */
    present: boolean | null;
    /**
     * Whether it was plugged into the wall.
     */
    plugged: boolean | null;
  }[];
  /**
   * The devices on the board, from the records of type 41, or else from those of type 10.
   */
  onboard_devices?: {
    /**
     * The device's name, such as `Integrated NIC 1`.
     */
    designation: string | null;
    /**
     * Its kind, such as `Ethernet`.
     */
    type: string | null;
    /**
     * Whether it is switched on.
     */
    enabled: boolean | null;
    /**
     * Its PCI address.
     */
    bus_address: string | null;
  }[];
}
