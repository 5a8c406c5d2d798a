import type { Doubt } from "../schema/complete.js";

/** Every reason to doubt what the firmware says, with what becomes of the fact. */
export const doubtCodes = {
  record_per_core: "The table has a processor record for each core or thread. They count as one socket.",
  record_per_cluster: "An Arm chip has a processor record for each cluster of cores. They count as one socket.",
  second_socket_in_portable: "A portable machine lists more than one processor socket. It has one.",
  record_per_vcpu:
    "Xen, GCE and old Hyper-V have a record without counts for each vCPU. The records count as threads. With more than one, the sockets and the cores are `null`.",
  hot_plug_limit: "UpCloud gives the most processors that a guest can have. The cores and the threads are `null`.",
  threads_as_cores:
    "Older Hyper-V gives the threads as the enabled cores. Both are corrected, or the cores are `null` if the record can be read in two ways.",
  threads_of_one_core:
    "QEMU before 8.1 gives the threads of one core. They are corrected, or `null` if the record can be read in two ways.",
  stock_enabled_cores:
    "One of several cores is enabled, with 2 threads or none. The enabled cores and the threads are `null`.",
  stock_core_count: "The core count is far above the rest of the record, or is a default of coreboot. It is `null`.",
  inflated_core_count:
    "An AMD processor has more cores and threads than its name says, usually twice as many. They are corrected from the name, or `null` if the name has no count.",
  enabled_above_cores: "More cores are enabled than the processor has. All three counts are `null`.",
  threads_below_cores: "The processor has fewer threads than cores. The threads are `null`.",
  persistent_mode_unknown:
    "The DRAM is marked as a cache for persistent memory, but the table does not say how much of that runs as RAM. The total and the persistent size are `null`.",
  modules_missing:
    "The array announces more modules than are listed, and its address range is exactly what they would fill. The total is `null`.",
  may_be_soldered:
    "A module is on a Chromebook, or has a part number that its laptop's maker also gives to soldered chips. `soldered` is `null`.",
  empty_slots_soldered: "Empty slots are listed where memory can only be soldered. They are not free.",
  more_slots_than_announced:
    "There are more memory records than the array announces, and some are empty. The free slots are `null`.",
  fewer_slots_than_announced:
    "There is an odd number of memory records, all in use and fewer than the array announces, so the empty slots may be missing. The free slots are `null`.",
  stock_slot_count:
    "A machine with a laptop's chassis or memory claims four or more slots, and fills at most two. Large mobile workstations and iMacs are believed. The free slots are `null`.",
  board_with_two_slots:
    "The board lists four slots and fills at most two, and its name has an entry-level chipset or says Mini-ITX. The free slots are `null`.",
  atom_with_one_slot:
    "A machine with a processor of the Atom's class lists an empty second slot. The free slots are `null`.",
  maximum_below_total: "The maximum of memory is less than what is installed. It keeps its value.",
  type_against_part_number:
    "The module's part number is that of another generation. SDRAM, DDR and DDR2 are corrected, and a later type is `null`.",
  impossible_type: "The module, or another beside it, is faster or larger than its type ever was. The type is `null`.",
  buffering_against_part_number:
    "The module's part number is that of another kind of DIMM. An RDIMM is corrected to an LRDIMM, and any other buffering is `null`.",
  absurd_speed: "No memory of this type has this speed. It keeps its value.",
  speed_in_mhz: "The speed in use is half the rated one, so it is probably the clock in MHz. It keeps its value.",
  ecc_without_check_bits:
    "ECC is claimed for modules without check bits. It is false on a portable machine, and `null` on a desktop without a server's processor or where the source lacks the chassis.",
  ecc_without_support: "ECC is claimed with a Core i7 of the first generation, which has none. It is `null`.",
  ipmi_stub: "The IPMI record has the address 0. It does not count as an interface.",
  stock_date: "The date is one that Dell's firmware has before the factory sets it. It is `null`.",
  stock_uuid: "The UUID is one that many machines share. It is `null`.",
  stock_string:
    "The string is the default of reference firmware or of an unbranded machine, such as the maker `Notebook`. It is `null`.",
} as const;

/** What a rule has against a value. The message is for people, and has this machine's own figures. */
export interface Objection {
  code: keyof typeof doubtCodes;
  message: string;
}

/** Gathers the doubts about one machine. */
export class Doubts {
  readonly list: Doubt[] = [];

  raise(fact: string, claimed: Doubt["claimed"], { code, message }: Objection): void {
    this.list.push({ fact, code, claimed, message });
  }
}
