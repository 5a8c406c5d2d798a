// Made by `npm run generate`. Do not edit.

/**
 * One structure. `kind` tells the variants apart.
 */
export type Structure =
  | Firmware
  | System
  | Baseboard
  | Chassis
  | Processor
  | MemoryController
  | MemoryModule
  | Cache
  | PortConnector
  | SystemSlot
  | OnBoardDevices
  | OemStrings
  | SystemConfigurationOptions
  | FirmwareLanguage
  | GroupAssociations
  | SystemEventLog
  | PhysicalMemoryArray
  | MemoryDevice
  | MemoryError32Bit
  | MemoryArrayMappedAddress
  | MemoryDeviceMappedAddress
  | BuiltInPointingDevice
  | PortableBattery
  | SystemReset
  | HardwareSecurity
  | SystemPowerControls
  | VoltageProbe
  | CoolingDevice
  | TemperatureProbe
  | ElectricalCurrentProbe
  | OutOfBandRemoteAccess
  | BootIntegrityServices
  | SystemBoot
  | MemoryError64Bit
  | ManagementDevice
  | ManagementDeviceComponent
  | ManagementDeviceThresholdData
  | MemoryChannel
  | IpmiDevice
  | SystemPowerSupply
  | AdditionalInformation
  | OnboardDevice
  | ManagementControllerHostInterface
  | TpmDevice
  | ProcessorAdditionalInformation
  | FirmwareInventory
  | StringProperty
  | Inactive
  | EndOfTable
  | AcerHotkeyFunction
  | AppleFirmware
  | AppleMemorySpd
  | AppleProcessorType
  | AppleProcessorBusSpeed
  | ApplePlatformFeatures
  | AppleSmc
  | DellBiosFlags
  | DellHotkeys
  | DellIndexedIoAccess
  | DellTokenInterface
  | DellRevisionsAndIds
  | DellParallelPort
  | DellSerialPort
  | HpeOtherRomInfo
  | HpeSuperIoIndicator
  | HpeServerSystemId
  | HpeProcessorSpecificInformation
  | HpeCpuMicrocodePatchSupport
  | HpeDimmLocation
  | HpeDeviceCorrelation
  | HpeSystemRackLocator
  | HpePxeNicInformation
  | HpeTcontrolInformation
  | HpeCruInformation
  | HpeVersionIndicator
  | HpeProliantInformation
  | HpeIscsiNicInformation
  | HpeTrustedModuleStatus
  | HpePhysicalAttributeInformation
  | HpeReservedMemoryLocation
  | HpePowerSupplyInformation
  | HpeDimmAttributes
  | HpeExtendedPxeNicInformation
  | HpeHddBackplaneFruInformation
  | HpeDimmVendorInformation
  | HpeUsbPortConnectorCorrelation
  | HpeUsbDeviceCorrelation
  | HpeInventory
  | HpeHardDriveInventory
  | HpeDimmCurrentConfiguration
  | HpeExtensionBoardInventory
  | IntelAmt
  | IntelVpro
  | IntelWifiMarker
  | IntelMeStatus
  | IntelFirmwareVersionInfo
  | LenovoThinkvantageTechnologies
  | LenovoDevicePresenceDetection
  | LenovoEmbeddedControllerProgram
  | Unknown;
/**
 * The lines of a text report that fit no field, as written.
 */
export type Unparsed = string[];
/**
 * What is wrong, in the order in which it was met.
 */
export type Diagnostics = Diagnostic[];

/**
 * One machine's SMBIOS table.
 */
export interface Document {
  /**
   * The version of this format. This release writes 1.3.
   */
  schema_version: string;
  source: Source;
  smbios: Smbios;
  /**
   * Every structure, in table order.
   */
  structures: Structure[];
  diagnostics: Diagnostics;
}
/**
 * Where the table came from.
 */
export interface Source {
  /**
   * The form of the input, or the way in which this machine was read.
   */
  kind: "dump" | "table" | "directory" | "windows" | "ioreg" | "text" | "sysfs" | "sysfs_id" | "efi" | "memory" | "cim";
  /**
   * The file as it was named; `-` is standard input. Null where there is no file.
   */
  path: string | null;
  /**
   * The path inside the archive or the bundle that `path` names.
   */
  member?: string;
  /**
   * The release that a text report's banner names.
   */
  dmidecode_version?: string;
  /**
   * The report's place, from 1, in a stream that holds several.
   */
  report_number?: number;
  /**
   * The machine's name, where a fleet tool, a log or a support bundle gives it.
   */
  host?: string;
  /**
   * The file of saved JSON that it was read from again, where `path` names no file of its own.
   */
  saved_in?: string;
}
/**
 * What the entry point says. A key is absent where the source does not hold it.
 */
export interface Smbios {
  /**
   * The SMBIOS version, with three numbers under a 64-bit entry point.
   */
  version: string | null;
  /**
   * The version's first number.
   */
  major: number | null;
  /**
   * The version's second number.
   */
  minor: number | null;
  /**
   * The kind of entry point.
   */
  entry_point?: "64-bit" | "32-bit" | "legacy";
  /**
   * The table's place in physical memory.
   */
  table_address?: string;
  /**
   * The announced size of the table; an upper bound under a 64-bit entry point.
   */
  table_length_bytes?: number;
  /**
   * The announced number of structures.
   */
  structure_count?: number;
}
/**
 * Platform Firmware Information
 */
export interface Firmware {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 0;
  /**
   * The layout of `attributes`.
   */
  kind: "firmware";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: FirmwareAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface FirmwareAttributes {
  /**
   * Who wrote the firmware.
   */
  vendor?: string | null;
  /**
   * The firmware's version, in free form.
   */
  version?: string | null;
  /**
   * The firmware's date, as written.
   */
  release_date?: string | null;
  /**
   * The same date as YYYY-MM-DD, or null if it cannot be read as one.
   */
  release_date_iso?: string | null;
  /**
   * Where the legacy BIOS image starts. Null on UEFI systems.
   */
  address?: string | null;
  /**
   * Size of the legacy BIOS image in memory.
   */
  runtime_size_bytes?: number | null;
  /**
   * Size of the chip that holds the firmware.
   */
  rom_size_bytes?: number | null;
  /**
   * What the firmware supports.
   */
  characteristics?: (
    | "Firmware characteristics not supported"
    | "ISA is supported"
    | "MCA is supported"
    | "EISA is supported"
    | "PCI is supported"
    | "PC Card (PCMCIA) is supported"
    | "PNP is supported"
    | "APM is supported"
    | "Firmware is upgradeable"
    | "Firmware shadowing is allowed"
    | "VLB is supported"
    | "ESCD support is available"
    | "Boot from CD is supported"
    | "Selectable boot is supported"
    | "Firmware ROM is socketed"
    | "Boot from PC Card (PCMCIA) is supported"
    | "EDD is supported"
    | "Japanese floppy for NEC 9800 1.2 MB is supported (int 13h)"
    | "Japanese floppy for Toshiba 1.2 MB is supported (int 13h)"
    | '5.25"/360 kB floppy services are supported (int 13h)'
    | '5.25"/1.2 MB floppy services are supported (int 13h)'
    | '3.5"/720 kB floppy services are supported (int 13h)'
    | '3.5"/2.88 MB floppy services are supported (int 13h)'
    | "Print screen service is supported (int 5h)"
    | "8042 keyboard services are supported (int 9h)"
    | "Serial services are supported (int 14h)"
    | "Printer services are supported (int 17h)"
    | "CGA/mono video services are supported (int 10h)"
    | "NEC PC-98"
    | "ACPI is supported"
    | "USB legacy is supported"
    | "AGP is supported"
    | "I2O boot is supported"
    | "LS-120 boot is supported"
    | "ATAPI Zip drive boot is supported"
    | "IEEE 1394 boot is supported"
    | "Smart battery is supported"
    | "BIOS boot specification is supported"
    | "Function key-initiated network boot is supported"
    | "Targeted content distribution is supported"
    | "UEFI is supported"
    | "System is a virtual machine"
    | "Manufacturing mode is supported"
    | "Manufacturing mode is enabled"
  )[];
  /**
   * Bits 32 to 47 of the characteristics, if any is set.
   */
  firmware_vendor_characteristics?: string;
  /**
   * Bits 48 to 63 of the characteristics, if any is set.
   */
  system_vendor_characteristics?: string;
  /**
   * The firmware's release, as major.minor.
   */
  platform_firmware_revision?: string | null;
  /**
   * The embedded controller's release, as major.minor.
   */
  embedded_controller_firmware_revision?: string | null;
}
/**
 * The structure's bytes, under `--dump`.
 */
export interface Raw {
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings: (string | null)[];
  /**
   * The bytes behind the formatted area, in hexadecimal. Only where a string is not plain ASCII or has blanks at its ends, or the structure is broken.
   */
  string_area?: string;
  /**
   * Only in the last structure: any bytes of the table behind it, in hexadecimal.
   */
  trailing_bytes?: string;
}
/**
 * Something wrong with the table or its source that did not stop the reading.
 */
export interface Diagnostic {
  /**
   * A stable name for the kind of fault. Later releases may add more.
   */
  code: string;
  /**
   * The same for people. Its wording may change.
   */
  message: string;
  /**
   * The attribute that it is about.
   */
  key?: string;
  /**
   * What was found, where the attribute cannot hold it.
   */
  raw?: string;
}
/**
 * System Information
 */
export interface System {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 1;
  /**
   * The layout of `attributes`.
   */
  kind: "system";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: SystemAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface SystemAttributes {
  /**
   * Who made the system.
   */
  manufacturer?: string | null;
  /**
   * The system's model.
   */
  product_name?: string | null;
  /**
   * The system's version.
   */
  version?: string | null;
  /**
   * The system's serial number.
   */
  serial_number?: string | null;
  /**
   * The system's unique ID.
   */
  uuid?: string | null;
  /**
   * Only beside a null UUID: true if one can be set (all bytes FFh), false if not (all bytes 00h).
   */
  uuid_settable?: boolean;
  /**
   * What powered the system on.
   */
  wake_up_type?:
    "Other" | "APM Timer" | "Modem Ring" | "LAN Remote" | "Power Switch" | "PCI PME#" | "AC Power Restored" | null;
  /**
   * The number that this configuration is sold under.
   */
  sku_number?: string | null;
  /**
   * The family of similar products.
   */
  family?: string | null;
}
/**
 * Base Board Information
 */
export interface Baseboard {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 2;
  /**
   * The layout of `attributes`.
   */
  kind: "baseboard";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: BaseboardAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface BaseboardAttributes {
  /**
   * Who made the board.
   */
  manufacturer?: string | null;
  /**
   * The board's model.
   */
  product_name?: string | null;
  /**
   * The board's version.
   */
  version?: string | null;
  /**
   * The board's serial number.
   */
  serial_number?: string | null;
  /**
   * The owner's tag for the board.
   */
  asset_tag?: string | null;
  /**
   * What kind of board it is.
   */
  features?: (
    | "Board is a hosting board"
    | "Board requires at least one daughter board"
    | "Board is removable"
    | "Board is replaceable"
    | "Board is hot swappable"
  )[];
  /**
   * Where the board sits.
   */
  location_in_chassis?: string | null;
  /**
   * The chassis that holds the board.
   */
  chassis_handle?: string;
  /**
   * The board's role.
   */
  type?:
    | "Other"
    | "Server Blade"
    | "Connectivity Switch"
    | "System Management Module"
    | "Processor Module"
    | "I/O Module"
    | "Memory Module"
    | "Daughter Board"
    | "Motherboard"
    | "Processor+Memory Module"
    | "Processor+I/O Module"
    | "Interconnect Board"
    | null;
  /**
   * The structures of what is on the board.
   */
  contained_object_handles?: string[];
}
/**
 * Chassis Information
 */
export interface Chassis {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 3;
  /**
   * The layout of `attributes`.
   */
  kind: "chassis";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ChassisAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ChassisAttributes {
  /**
   * Who made the chassis.
   */
  manufacturer?: string | null;
  /**
   * The form of the chassis.
   */
  type?:
    | "Other"
    | "Desktop"
    | "Low Profile Desktop"
    | "Pizza Box"
    | "Mini Tower"
    | "Tower"
    | "Portable"
    | "Laptop"
    | "Notebook"
    | "Hand Held"
    | "Docking Station"
    | "All In One"
    | "Sub Notebook"
    | "Space-saving"
    | "Lunch Box"
    | "Main Server Chassis"
    | "Expansion Chassis"
    | "Sub Chassis"
    | "Bus Expansion Chassis"
    | "Peripheral Chassis"
    | "RAID Chassis"
    | "Rack Mount Chassis"
    | "Sealed-case PC"
    | "Multi-system"
    | "Compact PCI"
    | "Advanced TCA"
    | "Blade"
    | "Blade Enclosure"
    | "Tablet"
    | "Convertible"
    | "Detachable"
    | "IoT Gateway"
    | "Embedded PC"
    | "Mini PC"
    | "Stick PC"
    | null;
  /**
   * Whether the chassis has a lock.
   */
  lock?: boolean;
  /**
   * The version of the chassis.
   */
  version?: string | null;
  /**
   * The serial number of the chassis.
   */
  serial_number?: string | null;
  /**
   * The owner's tag for the chassis.
   */
  asset_tag?: string | null;
  /**
   * The state of the chassis at the last boot.
   */
  boot_up_state?: "Other" | "Safe" | "Warning" | "Critical" | "Non-recoverable" | null;
  /**
   * The state of its power supplies at the last boot.
   */
  power_supply_state?: "Other" | "Safe" | "Warning" | "Critical" | "Non-recoverable" | null;
  /**
   * Its thermal state at the last boot.
   */
  thermal_state?: "Other" | "Safe" | "Warning" | "Critical" | "Non-recoverable" | null;
  /**
   * Its physical security at the last boot.
   */
  security_status?: "Other" | "None" | "External Interface Locked Out" | "External Interface Enabled" | null;
  /**
   * Bits that the vendor defines.
   */
  oem_information?: string;
  /**
   * Height in a rack.
   */
  height_u?: number | null;
  /**
   * How many power cords it has.
   */
  number_of_power_cords?: number | null;
  /**
   * What the chassis can hold.
   */
  contained_elements?: {
    /**
     * A board type or a structure type.
     */
    type:
      | "Other"
      | "Server Blade"
      | "Connectivity Switch"
      | "System Management Module"
      | "Processor Module"
      | "I/O Module"
      | "Memory Module"
      | "Daughter Board"
      | "Motherboard"
      | "Processor+Memory Module"
      | "Processor+I/O Module"
      | "Interconnect Board"
      | null
      | "Platform Firmware"
      | "System"
      | "Base Board"
      | "Chassis"
      | "Processor"
      | "Memory Controller"
      | "Cache"
      | "Port Connector"
      | "System Slots"
      | "On Board Devices"
      | "OEM Strings"
      | "System Configuration Options"
      | "Firmware Language"
      | "Group Associations"
      | "System Event Log"
      | "Physical Memory Array"
      | "Memory Device"
      | "32-bit Memory Error"
      | "Memory Array Mapped Address"
      | "Memory Device Mapped Address"
      | "Built-in Pointing Device"
      | "Portable Battery"
      | "System Reset"
      | "Hardware Security"
      | "System Power Controls"
      | "Voltage Probe"
      | "Cooling Device"
      | "Temperature Probe"
      | "Electrical Current Probe"
      | "Out-of-band Remote Access"
      | "Boot Integrity Services"
      | "System Boot"
      | "64-bit Memory Error"
      | "Management Device"
      | "Management Device Component"
      | "Management Device Threshold Data"
      | "Memory Channel"
      | "IPMI Device"
      | "Power Supply"
      | "Additional Information"
      | "Onboard Device"
      | "Management Controller Host Interface"
      | "TPM Device"
      | "Firmware"
      | "String Property";
    /**
     * The fewest that the chassis needs.
     */
    minimum: number;
    /**
     * The most that the chassis holds.
     */
    maximum: number;
  }[];
  /**
   * The number that the chassis is sold under.
   */
  sku_number?: string | null;
  /**
   * The unit of `rack_height`.
   */
  rack_type?: "OU" | null;
  /**
   * Height in the units of `rack_type`, where `height_u` cannot say.
   */
  rack_height?: number;
}
/**
 * Processor Information
 */
export interface Processor {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 4;
  /**
   * The layout of `attributes`.
   */
  kind: "processor";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ProcessorAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ProcessorAttributes {
  /**
   * The socket's name on the board.
   */
  socket_designation?: string | null;
  /**
   * The processor's role.
   */
  type?: "Other" | "Central Processor" | "Math Processor" | "DSP Processor" | "Video Processor" | null;
  /**
   * The processor's family.
   */
  family?:
    | "Other"
    | "8086"
    | "80286"
    | "80386"
    | "80486"
    | "8087"
    | "80287"
    | "80387"
    | "80487"
    | "Pentium"
    | "Pentium Pro"
    | "Pentium II"
    | "Pentium MMX"
    | "Celeron"
    | "Pentium II Xeon"
    | "Pentium III"
    | "M1"
    | "M2"
    | "Celeron M"
    | "Pentium 4 HT"
    | "Intel"
    | "Duron"
    | "K5"
    | "K6"
    | "K6-2"
    | "K6-3"
    | "Athlon"
    | "AMD29000"
    | "K6-2+"
    | "Power PC"
    | "Power PC 601"
    | "Power PC 603"
    | "Power PC 603+"
    | "Power PC 604"
    | "Power PC 620"
    | "Power PC x704"
    | "Power PC 750"
    | "Core Duo"
    | "Core Duo Mobile"
    | "Core Solo Mobile"
    | "Atom"
    | "Core M"
    | "Core m3"
    | "Core m5"
    | "Core m7"
    | "Alpha"
    | "Alpha 21064"
    | "Alpha 21066"
    | "Alpha 21164"
    | "Alpha 21164PC"
    | "Alpha 21164a"
    | "Alpha 21264"
    | "Alpha 21364"
    | "Turion II Ultra Dual-Core Mobile M"
    | "Turion II Dual-Core Mobile M"
    | "Athlon II Dual-Core M"
    | "Opteron 6100"
    | "Opteron 4100"
    | "Opteron 6200"
    | "Opteron 4200"
    | "FX"
    | "MIPS"
    | "MIPS R4000"
    | "MIPS R4200"
    | "MIPS R4400"
    | "MIPS R4600"
    | "MIPS R10000"
    | "C-Series"
    | "E-Series"
    | "A-Series"
    | "G-Series"
    | "Z-Series"
    | "R-Series"
    | "Opteron 4300"
    | "Opteron 6300"
    | "Opteron 3300"
    | "FirePro"
    | "SPARC"
    | "SuperSPARC"
    | "MicroSPARC II"
    | "MicroSPARC IIep"
    | "UltraSPARC"
    | "UltraSPARC II"
    | "UltraSPARC IIi"
    | "UltraSPARC III"
    | "UltraSPARC IIIi"
    | "68040"
    | "68xxx"
    | "68000"
    | "68010"
    | "68020"
    | "68030"
    | "Athlon X4"
    | "Opteron X1000"
    | "Opteron X2000"
    | "Opteron A-Series"
    | "Opteron X3000"
    | "Zen"
    | "Hobbit"
    | "Crusoe TM5000"
    | "Crusoe TM3000"
    | "Efficeon TM8000"
    | "Weitek"
    | "Itanium"
    | "Athlon 64"
    | "Opteron"
    | "Sempron"
    | "Turion 64"
    | "Dual-Core Opteron"
    | "Athlon 64 X2"
    | "Turion 64 X2"
    | "Quad-Core Opteron"
    | "Third-Generation Opteron"
    | "Phenom FX"
    | "Phenom X4"
    | "Phenom X2"
    | "Athlon X2"
    | "PA-RISC"
    | "PA-RISC 8500"
    | "PA-RISC 8000"
    | "PA-RISC 7300LC"
    | "PA-RISC 7200"
    | "PA-RISC 7100LC"
    | "PA-RISC 7100"
    | "V30"
    | "Quad-Core Xeon 3200"
    | "Dual-Core Xeon 3000"
    | "Quad-Core Xeon 5300"
    | "Dual-Core Xeon 5100"
    | "Dual-Core Xeon 5000"
    | "Dual-Core Xeon LV"
    | "Dual-Core Xeon ULV"
    | "Dual-Core Xeon 7100"
    | "Quad-Core Xeon 5400"
    | "Quad-Core Xeon"
    | "Dual-Core Xeon 5200"
    | "Dual-Core Xeon 7200"
    | "Quad-Core Xeon 7300"
    | "Quad-Core Xeon 7400"
    | "Multi-Core Xeon 7400"
    | "Pentium III Xeon"
    | "Pentium III Speedstep"
    | "Pentium 4"
    | "Xeon"
    | "AS400"
    | "Xeon MP"
    | "Athlon XP"
    | "Athlon MP"
    | "Itanium 2"
    | "Pentium M"
    | "Celeron D"
    | "Pentium D"
    | "Pentium EE"
    | "Core Solo"
    | "Core 2 or K7"
    | "Core 2 Duo"
    | "Core 2 Solo"
    | "Core 2 Extreme"
    | "Core 2 Quad"
    | "Core 2 Extreme Mobile"
    | "Core 2 Duo Mobile"
    | "Core 2 Solo Mobile"
    | "Core i7"
    | "Dual-Core Celeron"
    | "IBM390"
    | "G4"
    | "G5"
    | "ESA/390 G6"
    | "z/Architecture"
    | "Core i5"
    | "Core i3"
    | "Core i9"
    | "Xeon D"
    | "C7-M"
    | "C7-D"
    | "C7"
    | "Eden"
    | "Multi-Core Xeon"
    | "Dual-Core Xeon 3xxx"
    | "Quad-Core Xeon 3xxx"
    | "Nano"
    | "Dual-Core Xeon 5xxx"
    | "Quad-Core Xeon 5xxx"
    | "Dual-Core Xeon 7xxx"
    | "Quad-Core Xeon 7xxx"
    | "Multi-Core Xeon 7xxx"
    | "Multi-Core Xeon 3400"
    | "Opteron 3000"
    | "Sempron II"
    | "Embedded Opteron Quad-Core"
    | "Phenom Triple-Core"
    | "Turion Ultra Dual-Core Mobile"
    | "Turion Dual-Core Mobile"
    | "Athlon Dual-Core"
    | "Sempron SI"
    | "Phenom II"
    | "Athlon II"
    | "Six-Core Opteron"
    | "Sempron M"
    | "i860"
    | "i960"
    | "ARMv7"
    | "ARMv8"
    | "ARMv9"
    | "ARM"
    | "SH-3"
    | "SH-4"
    | "StrongARM"
    | "6x86"
    | "MediaGX"
    | "MII"
    | "WinChip"
    | "DSP"
    | "Video Processor"
    | "RV32"
    | "RV64"
    | "RV128"
    | "LoongArch"
    | "Loongson 1"
    | "Loongson 2"
    | "Loongson 3"
    | "Loongson 2K"
    | "Loongson 3A"
    | "Loongson 3B"
    | "Loongson 3C"
    | "Loongson 3D"
    | "Loongson 3E"
    | "Dual-Core Loongson 2K 2xxx"
    | "Quad-Core Loongson 3A 5xxx"
    | "Multi-Core Loongson 3A 5xxx"
    | "Quad-Core Loongson 3B 5xxx"
    | "Multi-Core Loongson 3B 5xxx"
    | "Multi-Core Loongson 3C 5xxx"
    | "Multi-Core Loongson 3D 5xxx"
    | "Core 3"
    | "Core 5"
    | "Core 7"
    | "Core 9"
    | "Core Ultra 3"
    | "Core Ultra 5"
    | "Core Ultra 7"
    | "Core Ultra 9"
    | "Core 2"
    | "K7"
    | null;
  /**
   * Who made the processor.
   */
  manufacturer?: string | null;
  /**
   * The raw identification, as a little-endian number.
   */
  id?: string;
  /**
   * The ID, taken apart. Its keys depend on the architecture.
   */
  signature?: {
    /**
     * Intel x86: the processor type.
     */
    type?: number;
    /**
     * x86: the family, with its extension.
     */
    family?: number;
    /**
     * 80386: the major stepping.
     */
    major_stepping?: number;
    /**
     * 80386: the minor stepping.
     */
    minor_stepping?: number;
    /**
     * x86: the model, with its extension.
     */
    model?: number;
    /**
     * x86: the stepping.
     */
    stepping?: number;
    /**
     * Arm: who designed the core.
     */
    implementor?: string;
    /**
     * Arm: the major revision.
     */
    variant?: string;
    /**
     * Arm: the architecture code.
     */
    architecture?: number;
    /**
     * Arm: the part number of the core.
     */
    part?: string;
    /**
     * Arm: the minor revision.
     */
    revision?: number;
    /**
     * Arm SoC: the JEP-106 bank of its maker.
     */
    jep106_bank?: string;
    /**
     * Arm SoC: its maker's code in that bank.
     */
    manufacturer?: string;
    /**
     * Arm SoC: its ID.
     */
    soc_id?: string;
    /**
     * Arm SoC: its revision.
     */
    soc_revision?: string;
    /**
     * LoongArch: the processor's identity.
     */
    processor_identity?: string;
  } | null;
  /**
   * The x86 features in the ID.
   */
  flags?: (
    | "FPU (Floating-point unit on-chip)"
    | "VME (Virtual mode extension)"
    | "DE (Debugging extension)"
    | "PSE (Page size extension)"
    | "TSC (Time stamp counter)"
    | "MSR (Model specific registers)"
    | "PAE (Physical address extension)"
    | "MCE (Machine check exception)"
    | "CX8 (CMPXCHG8 instruction supported)"
    | "APIC (On-chip APIC hardware supported)"
    | "SEP (Fast system call)"
    | "MTRR (Memory type range registers)"
    | "PGE (Page global enable)"
    | "MCA (Machine check architecture)"
    | "CMOV (Conditional move instruction supported)"
    | "PAT (Page attribute table)"
    | "PSE-36 (36-bit page size extension)"
    | "PSN (Processor serial number present and enabled)"
    | "CLFSH (CLFLUSH instruction supported)"
    | "DS (Debug store)"
    | "ACPI (ACPI supported)"
    | "MMX (MMX technology supported)"
    | "FXSR (FXSAVE and FXSTOR instructions supported)"
    | "SSE (Streaming SIMD extensions)"
    | "SSE2 (Streaming SIMD extensions 2)"
    | "SS (Self-snoop)"
    | "HTT (Multi-threading)"
    | "TM (Thermal monitor supported)"
    | "PBE (Pending break enabled)"
  )[];
  /**
   * The processor's model name.
   */
  version?: string | null;
  /**
   * The voltage in use or, on old boards, each one that the socket supports.
   */
  voltage_mv?: number[] | null;
  /**
   * The external clock.
   */
  external_clock_mhz?: number | null;
  /**
   * The highest speed that the socket supports.
   */
  max_speed_mhz?: number | null;
  /**
   * The speed at boot.
   */
  current_speed_mhz?: number | null;
  /**
   * Whether the socket holds a processor, and its state.
   */
  status?: {
    /**
     * Whether it is there.
     */
    populated: boolean;
    /**
     * Its state. Null if it is not there.
     */
    state: "Enabled" | "Disabled by user" | "Disabled by firmware" | "Idle" | "Other" | null;
  };
  /**
   * The kind of socket. If null, see `socket_type`.
   */
  upgrade?:
    | "Other"
    | "Daughter Board"
    | "ZIF Socket"
    | "Replaceable Piggy Back"
    | "None"
    | "LIF Socket"
    | "Slot 1"
    | "Slot 2"
    | "370-pin Socket"
    | "Slot A"
    | "Slot M"
    | "Socket 423"
    | "Socket A (Socket 462)"
    | "Socket 478"
    | "Socket 754"
    | "Socket 940"
    | "Socket 939"
    | "Socket mPGA604"
    | "Socket LGA771"
    | "Socket LGA775"
    | "Socket S1"
    | "Socket AM2"
    | "Socket F (1207)"
    | "Socket LGA1366"
    | "Socket G34"
    | "Socket AM3"
    | "Socket C32"
    | "Socket LGA1156"
    | "Socket LGA1567"
    | "Socket PGA988A"
    | "Socket BGA1288"
    | "Socket rPGA988B"
    | "Socket BGA1023"
    | "Socket BGA1224"
    | "Socket BGA1155"
    | "Socket LGA1356"
    | "Socket LGA2011"
    | "Socket FS1"
    | "Socket FS2"
    | "Socket FM1"
    | "Socket FM2"
    | "Socket LGA2011-3"
    | "Socket LGA1356-3"
    | "Socket LGA1150"
    | "Socket BGA1168"
    | "Socket BGA1234"
    | "Socket BGA1364"
    | "Socket AM4"
    | "Socket LGA1151"
    | "Socket BGA1356"
    | "Socket BGA1440"
    | "Socket BGA1515"
    | "Socket LGA3647-1"
    | "Socket SP3"
    | "Socket SP3r2"
    | "Socket LGA2066"
    | "Socket BGA1392"
    | "Socket BGA1510"
    | "Socket BGA1528"
    | "Socket LGA4189"
    | "Socket LGA1200"
    | "Socket LGA4677"
    | "Socket LGA1700"
    | "Socket BGA1744"
    | "Socket BGA1781"
    | "Socket BGA1211"
    | "Socket BGA2422"
    | "Socket LGA1211"
    | "Socket LGA2422"
    | "Socket LGA5773"
    | "Socket BGA5773"
    | "Socket AM5"
    | "Socket SP5"
    | "Socket SP6"
    | "Socket BGA883"
    | "Socket BGA1190"
    | "Socket BGA4129"
    | "Socket LGA4710"
    | "Socket LGA7529"
    | "Socket BGA1964"
    | "Socket BGA1792"
    | "Socket BGA2049"
    | "Socket BGA2551"
    | "Socket LGA1851"
    | "Socket BGA2114"
    | "Socket BGA2833"
    | null;
  /**
   * The level 1 cache.
   */
  l1_cache_handle?: string | null;
  /**
   * The level 2 cache.
   */
  l2_cache_handle?: string | null;
  /**
   * The level 3 cache.
   */
  l3_cache_handle?: string | null;
  /**
   * The processor's serial number.
   */
  serial_number?: string | null;
  /**
   * The owner's tag for the processor.
   */
  asset_tag?: string | null;
  /**
   * The processor's part number.
   */
  part_number?: string | null;
  /**
   * How many cores it has.
   */
  core_count?: number | null;
  /**
   * How many cores are enabled.
   */
  core_enabled?: number | null;
  /**
   * How many threads it has.
   */
  thread_count?: number | null;
  /**
   * How many threads are enabled, if the firmware says.
   */
  thread_enabled?: number;
  /**
   * What the processor supports.
   */
  characteristics?: (
    | "64-bit capable"
    | "Multi-Core"
    | "Hardware Thread"
    | "Execute Protection"
    | "Enhanced Virtualization"
    | "Power/Performance Control"
    | "128-bit Capable"
    | "Arm64 SoC ID"
  )[];
  /**
   * The socket's type, in free form.
   */
  socket_type?: string | null;
}
/**
 * Memory Controller Information
 */
export interface MemoryController {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 5;
  /**
   * The layout of `attributes`.
   */
  kind: "memory_controller";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: MemoryControllerAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface MemoryControllerAttributes {
  /**
   * How it detects errors.
   */
  error_detecting_method?:
    "Other" | "None" | "8-bit Parity" | "32-bit ECC" | "64-bit ECC" | "128-bit ECC" | "CRC" | null;
  /**
   * The errors that it can correct.
   */
  error_correcting_capabilities?:
    ("Other" | "Single-bit Error Correcting" | "Double-bit Error Correcting" | "Error Scrubbing")[] | null;
  /**
   * The interleave that it supports.
   */
  supported_interleave?:
    | "Other"
    | "One-way Interleave"
    | "Two-way Interleave"
    | "Four-way Interleave"
    | "Eight-way Interleave"
    | "Sixteen-way Interleave"
    | null;
  /**
   * The interleave in use.
   */
  current_interleave?:
    | "Other"
    | "One-way Interleave"
    | "Two-way Interleave"
    | "Four-way Interleave"
    | "Eight-way Interleave"
    | "Sixteen-way Interleave"
    | null;
  /**
   * The largest module for one slot.
   */
  maximum_memory_module_size_bytes?: number | null;
  /**
   * The largest module, times the slots.
   */
  maximum_total_memory_size_bytes?: number | null;
  /**
   * The access times that it supports.
   */
  supported_speeds_ns?: number[] | null;
  /**
   * Whether it supports speeds that the standard does not list.
   */
  supports_other_speeds?: boolean;
  /**
   * The modules that it supports.
   */
  supported_memory_types?:
    ("Other" | "Standard" | "FPM" | "EDO" | "Parity" | "ECC" | "SIMM" | "DIMM" | "Burst EDO" | "SDRAM")[] | null;
  /**
   * The voltages that its slots supply.
   */
  memory_module_voltage_mv?: number[] | null;
  /**
   * The slots that it controls.
   */
  associated_memory_slots?: string[];
  /**
   * The errors that it corrects now.
   */
  enabled_error_correcting_capabilities?:
    ("Other" | "Single-bit Error Correcting" | "Double-bit Error Correcting" | "Error Scrubbing")[] | null;
}
/**
 * Memory Module Information
 */
export interface MemoryModule {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 6;
  /**
   * The layout of `attributes`.
   */
  kind: "memory_module";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: MemoryModuleAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface MemoryModuleAttributes {
  /**
   * The slot's name on the board.
   */
  socket_designation?: string | null;
  /**
   * The banks that the slot is connected to.
   */
  bank_connections?: number[];
  /**
   * The module's access time.
   */
  current_speed_ns?: number | null;
  /**
   * What kind of module it is.
   */
  type?: ("Other" | "Standard" | "FPM" | "EDO" | "Parity" | "ECC" | "SIMM" | "DIMM" | "Burst EDO" | "SDRAM")[] | null;
  /**
   * The module's size.
   */
  installed_size_bytes?: number | null;
  /**
   * Whether that size is on a double-bank connection. Null for an empty slot.
   */
  installed_double_bank?: boolean | null;
  /**
   * Whether the slot holds a module.
   */
  installed?: boolean;
  /**
   * How much of it is enabled.
   */
  enabled_size_bytes?: number | null;
  /**
   * Whether that size is on a double-bank connection. Null for an empty slot.
   */
  enabled_double_bank?: boolean | null;
  /**
   * The errors that it has had.
   */
  error_status?:
    | "OK"
    | "Uncorrectable Errors"
    | "Correctable Errors"
    | "Correctable and Uncorrectable Errors"
    | "See Event Log"
    | null;
}
/**
 * Cache Information
 */
export interface Cache {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 7;
  /**
   * The layout of `attributes`.
   */
  kind: "cache";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: CacheAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface CacheAttributes {
  /**
   * The cache's name.
   */
  socket_designation?: string | null;
  /**
   * The cache's level and state.
   */
  configuration?: {
    /**
     * Whether the cache was enabled at boot.
     */
    enabled: boolean;
    /**
     * Whether the cache sits in a socket.
     */
    socketed: boolean;
    /**
     * 1 for L1, and so on.
     */
    level: number;
  };
  /**
   * The write policy.
   */
  operational_mode?: "Write Through" | "Write Back" | "Varies With Memory Address" | null;
  /**
   * Whether it is inside the processor.
   */
  location?: "Internal" | "External" | null;
  /**
   * The cache's size.
   */
  installed_size_bytes?: number | null;
  /**
   * The largest that can be installed.
   */
  maximum_size_bytes?: number | null;
  /**
   * The kinds of SRAM that it supports.
   */
  supported_sram_types?: ("Other" | "Non-burst" | "Burst" | "Pipeline Burst" | "Synchronous" | "Asynchronous")[] | null;
  /**
   * The kind of SRAM that it has.
   */
  installed_sram_type?: ("Other" | "Non-burst" | "Burst" | "Pipeline Burst" | "Synchronous" | "Asynchronous")[] | null;
  /**
   * The access time.
   */
  speed_ns?: number | null;
  /**
   * How it handles errors.
   */
  error_correction_type?: "Other" | "None" | "Parity" | "Single-bit ECC" | "Multi-bit ECC" | null;
  /**
   * What it caches.
   */
  system_type?: "Other" | "Instruction" | "Data" | "Unified" | null;
  /**
   * Its associativity.
   */
  associativity?:
    | "Other"
    | "Direct Mapped"
    | "2-way Set-associative"
    | "4-way Set-associative"
    | "Fully Associative"
    | "8-way Set-associative"
    | "16-way Set-associative"
    | "12-way Set-associative"
    | "24-way Set-associative"
    | "32-way Set-associative"
    | "48-way Set-associative"
    | "64-way Set-associative"
    | "20-way Set-associative"
    | null;
}
/**
 * Port Connector Information
 */
export interface PortConnector {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 8;
  /**
   * The layout of `attributes`.
   */
  kind: "port_connector";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: PortConnectorAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface PortConnectorAttributes {
  /**
   * The connector's name inside the chassis.
   */
  internal_reference_designator?: string | null;
  /**
   * The connector inside the chassis.
   */
  internal_connector_type?:
    | "None"
    | "Centronics"
    | "Mini Centronics"
    | "Proprietary"
    | "DB-25 male"
    | "DB-25 female"
    | "DB-15 male"
    | "DB-15 female"
    | "DB-9 male"
    | "DB-9 female"
    | "RJ-11"
    | "RJ-45"
    | "50 Pin MiniSCSI"
    | "Mini DIN"
    | "Micro DIN"
    | "PS/2"
    | "Infrared"
    | "HP-HIL"
    | "Access Bus (USB)"
    | "SSA SCSI"
    | "Circular DIN-8 male"
    | "Circular DIN-8 female"
    | "On Board IDE"
    | "On Board Floppy"
    | "9 Pin Dual Inline (pin 10 cut)"
    | "25 Pin Dual Inline (pin 26 cut)"
    | "50 Pin Dual Inline"
    | "68 Pin Dual Inline"
    | "On Board Sound Input From CD-ROM"
    | "Mini Centronics Type-14"
    | "Mini Centronics Type-26"
    | "Mini Jack (headphones)"
    | "BNC"
    | "IEEE 1394"
    | "SAS/SATA Plug Receptacle"
    | "USB Type-C Receptacle"
    | "PC-98"
    | "PC-98 Hireso"
    | "PC-H98"
    | "PC-98 Note"
    | "PC-98 Full"
    | "Other"
    | null;
  /**
   * The connector's name outside the chassis.
   */
  external_reference_designator?: string | null;
  /**
   * The connector outside the chassis.
   */
  external_connector_type?:
    | "None"
    | "Centronics"
    | "Mini Centronics"
    | "Proprietary"
    | "DB-25 male"
    | "DB-25 female"
    | "DB-15 male"
    | "DB-15 female"
    | "DB-9 male"
    | "DB-9 female"
    | "RJ-11"
    | "RJ-45"
    | "50 Pin MiniSCSI"
    | "Mini DIN"
    | "Micro DIN"
    | "PS/2"
    | "Infrared"
    | "HP-HIL"
    | "Access Bus (USB)"
    | "SSA SCSI"
    | "Circular DIN-8 male"
    | "Circular DIN-8 female"
    | "On Board IDE"
    | "On Board Floppy"
    | "9 Pin Dual Inline (pin 10 cut)"
    | "25 Pin Dual Inline (pin 26 cut)"
    | "50 Pin Dual Inline"
    | "68 Pin Dual Inline"
    | "On Board Sound Input From CD-ROM"
    | "Mini Centronics Type-14"
    | "Mini Centronics Type-26"
    | "Mini Jack (headphones)"
    | "BNC"
    | "IEEE 1394"
    | "SAS/SATA Plug Receptacle"
    | "USB Type-C Receptacle"
    | "PC-98"
    | "PC-98 Hireso"
    | "PC-H98"
    | "PC-98 Note"
    | "PC-98 Full"
    | "Other"
    | null;
  /**
   * What the port is for.
   */
  port_type?:
    | "None"
    | "Parallel Port XT/AT Compatible"
    | "Parallel Port PS/2"
    | "Parallel Port ECP"
    | "Parallel Port EPP"
    | "Parallel Port ECP/EPP"
    | "Serial Port XT/AT Compatible"
    | "Serial Port 16450 Compatible"
    | "Serial Port 16550 Compatible"
    | "Serial Port 16550A Compatible"
    | "SCSI Port"
    | "MIDI Port"
    | "Joystick Port"
    | "Keyboard Port"
    | "Mouse Port"
    | "SSA SCSI"
    | "USB"
    | "Firewire (IEEE P1394)"
    | "PCMCIA Type I"
    | "PCMCIA Type II"
    | "PCMCIA Type III"
    | "Cardbus"
    | "Access Bus Port"
    | "SCSI II"
    | "SCSI Wide"
    | "PC-98"
    | "PC-98 Hireso"
    | "PC-H98"
    | "Video Port"
    | "Audio Port"
    | "Modem Port"
    | "Network Port"
    | "SATA"
    | "SAS"
    | "MFDP (Multi-Function Display Port)"
    | "Thunderbolt"
    | "8251 Compatible"
    | "8251 FIFO Compatible"
    | "Other"
    | null;
}
/**
 * System Slot Information
 */
export interface SystemSlot {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 9;
  /**
   * The layout of `attributes`.
   */
  kind: "system_slot";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: SystemSlotAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface SystemSlotAttributes {
  /**
   * The slot's name on the board.
   */
  designation?: string | null;
  /**
   * The kind of slot.
   */
  type?:
    | "Other"
    | "ISA"
    | "MCA"
    | "EISA"
    | "PCI"
    | "PC Card (PCMCIA)"
    | "VLB"
    | "Proprietary"
    | "Processor Card"
    | "Proprietary Memory Card"
    | "I/O Riser Card"
    | "NuBus"
    | "PCI-66"
    | "AGP"
    | "AGP 2x"
    | "AGP 4x"
    | "PCI-X"
    | "AGP 8x"
    | "M.2 Socket 1-DP"
    | "M.2 Socket 1-SD"
    | "M.2 Socket 2"
    | "M.2 Socket 3"
    | "MXM Type I"
    | "MXM Type II"
    | "MXM Type III"
    | "MXM Type III-HE"
    | "MXM Type IV"
    | "MXM 3.0 Type A"
    | "MXM 3.0 Type B"
    | "PCI Express 2 SFF-8639 (U.2)"
    | "PCI Express 3 SFF-8639 (U.2)"
    | "PCI Express Mini 52-pin with bottom-side keep-outs"
    | "PCI Express Mini 52-pin without bottom-side keep-outs"
    | "PCI Express Mini 76-pin"
    | "PCI Express 4 SFF-8639 (U.2)"
    | "PCI Express 5 SFF-8639 (U.2)"
    | "OCP NIC 3.0 Small Form Factor (SFF)"
    | "OCP NIC 3.0 Large Form Factor (LFF)"
    | "OCP NIC Prior to 3.0"
    | "CXL FLexbus 1.0"
    | "PC-98/C20"
    | "PC-98/C24"
    | "PC-98/E"
    | "PC-98/Local Bus"
    | "PC-98/Card"
    | "PCI Express"
    | "PCI Express x1"
    | "PCI Express x2"
    | "PCI Express x4"
    | "PCI Express x8"
    | "PCI Express x16"
    | "PCI Express 2"
    | "PCI Express 2 x1"
    | "PCI Express 2 x2"
    | "PCI Express 2 x4"
    | "PCI Express 2 x8"
    | "PCI Express 2 x16"
    | "PCI Express 3"
    | "PCI Express 3 x1"
    | "PCI Express 3 x2"
    | "PCI Express 3 x4"
    | "PCI Express 3 x8"
    | "PCI Express 3 x16"
    | "PCI Express 4"
    | "PCI Express 4 x1"
    | "PCI Express 4 x2"
    | "PCI Express 4 x4"
    | "PCI Express 4 x8"
    | "PCI Express 4 x16"
    | "PCI Express 5"
    | "PCI Express 5 x1"
    | "PCI Express 5 x2"
    | "PCI Express 5 x4"
    | "PCI Express 5 x8"
    | "PCI Express 5 x16"
    | "PCI Express 6+"
    | "EDSFF E1"
    | "EDSFF E3"
    | "EDSFF E1.S"
    | "EDSFF E3.S"
    | "EDSFF E1.L"
    | "EDSFF E3.L"
    | null;
  /**
   * The width of the slot's bus.
   */
  data_bus_width?:
    | "Other"
    | "8 bit"
    | "16 bit"
    | "32 bit"
    | "64 bit"
    | "128 bit"
    | "1x or x1"
    | "2x or x2"
    | "4x or x4"
    | "8x or x8"
    | "12x or x12"
    | "16x or x16"
    | "32x or x32"
    | null;
  /**
   * That width as a number, for a serial bus.
   */
  data_bus_width_lanes?: number | null;
  /**
   * That width as a number, for a parallel bus.
   */
  data_bus_width_bits?: number | null;
  /**
   * Whether the slot is in use.
   */
  current_usage?: "Other" | "Available" | "In Use" | "Unavailable" | null;
  /**
   * The longest card that fits.
   */
  length?: "Other" | "Short" | "Long" | '2.5" drive form factor' | '3.5" drive form factor' | null;
  /**
   * The slot's number, whose meaning depends on its type.
   */
  id?: number;
  /**
   * For a PC Card slot: the socket on the adapter that `id` names.
   */
  pcmcia_socket?: number;
  /**
   * What the slot provides.
   */
  characteristics?:
    | (
        | "5.0 V is provided"
        | "3.3 V is provided"
        | "Opening is shared"
        | "PC Card-16 is supported"
        | "Cardbus is supported"
        | "Zoom Video is supported"
        | "Modem ring resume is supported"
        | "PME signal is supported"
        | "Hot-plug devices are supported"
        | "SMBus signal is supported"
        | "PCIe slot bifurcation is supported"
        | "Async/surprise removal is supported"
        | "Flexbus slot, CXL 1.0 capable"
        | "Flexbus slot, CXL 2.0 capable"
        | "Flexbus slot, CXL 3.0 capable"
      )[]
    | null;
  /**
   * The slot's PCI address.
   */
  bus_address?: string | null;
  /**
   * The electrical width of the base device.
   */
  data_bus_width_base_lanes?: number;
  /**
   * The other devices of a bifurcated slot.
   *
   * Items: A peer.
   */
  peer_devices?: {
    /**
     * The peer's PCI address.
     */
    bus_address: string;
    /**
     * The peer's electrical width.
     */
    data_bus_width_lanes: number;
  }[];
  /**
   * The PCI Express generation, if the firmware says.
   */
  pci_express_generation?: number;
  /**
   * The width of the connector, if the firmware says.
   */
  slot_physical_width?:
    | "Other"
    | "8 bit"
    | "16 bit"
    | "32 bit"
    | "64 bit"
    | "128 bit"
    | "1x or x1"
    | "2x or x2"
    | "4x or x4"
    | "8x or x8"
    | "12x or x12"
    | "16x or x16"
    | "32x or x32"
    | null;
  /**
   * That width as a number, for a serial bus.
   */
  slot_physical_width_lanes?: number | null;
  /**
   * That width as a number, for a parallel bus.
   */
  slot_physical_width_bits?: number | null;
  /**
   * The distance to the next slot, if the firmware says.
   */
  pitch_mm?: number;
  /**
   * The tallest card that fits.
   */
  height?: "Not applicable" | "Other" | "Full height" | "Low-profile" | null;
}
/**
 * On Board Device Information
 */
export interface OnBoardDevices {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 10;
  /**
   * The layout of `attributes`.
   */
  kind: "on_board_devices";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: OnBoardDevicesAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface OnBoardDevicesAttributes {
  /**
   * The devices that are built into the board.
   */
  devices?: {
    /**
     * The kind of device.
     */
    type?:
      | "Other"
      | "Video"
      | "SCSI Controller"
      | "Ethernet"
      | "Token Ring"
      | "Sound"
      | "PATA Controller"
      | "SATA Controller"
      | "SAS Controller"
      | "Wireless LAN"
      | "Bluetooth"
      | "WWAN"
      | "eMMC"
      | "NVMe Controller"
      | "UFS Controller"
      | null;
    /**
     * Whether the device is enabled.
     */
    enabled?: boolean;
    /**
     * The device's name.
     */
    description?: string | null;
  }[];
}
/**
 * OEM Strings
 */
export interface OemStrings {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 11;
  /**
   * The layout of `attributes`.
   */
  kind: "oem_strings";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: OemStringsAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface OemStringsAttributes {
  /**
   * Strings that the vendor defines.
   *
   * Items: One string.
   */
  strings?: (string | null)[];
}
/**
 * System Configuration Options
 */
export interface SystemConfigurationOptions {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 12;
  /**
   * The layout of `attributes`.
   */
  kind: "system_configuration_options";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: SystemConfigurationOptionsAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface SystemConfigurationOptionsAttributes {
  /**
   * What the board's jumpers and switches do.
   *
   * Items: One string.
   */
  options?: (string | null)[];
}
/**
 * Firmware Language Information
 */
export interface FirmwareLanguage {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 13;
  /**
   * The layout of `attributes`.
   */
  kind: "firmware_language";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: FirmwareLanguageAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface FirmwareLanguageAttributes {
  /**
   * How the languages are spelled.
   */
  language_description_format?: "Long" | "Abbreviated" | null;
  /**
   * The languages that the firmware can speak.
   */
  installable_languages?: (string | null)[];
  /**
   * The language in use.
   */
  currently_installed_language?: string | null;
}
/**
 * Group Associations
 */
export interface GroupAssociations {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 14;
  /**
   * The layout of `attributes`.
   */
  kind: "group_associations";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: GroupAssociationsAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface GroupAssociationsAttributes {
  /**
   * The group's name.
   */
  name?: string | null;
  /**
   * The structures that belong together.
   */
  items?: {
    /**
     * The member's structure.
     */
    handle: string;
    /**
     * The type that the group gives for it.
     */
    type:
      | "Platform Firmware"
      | "System"
      | "Base Board"
      | "Chassis"
      | "Processor"
      | "Memory Controller"
      | "Memory Module"
      | "Cache"
      | "Port Connector"
      | "System Slots"
      | "On Board Devices"
      | "OEM Strings"
      | "System Configuration Options"
      | "Firmware Language"
      | "Group Associations"
      | "System Event Log"
      | "Physical Memory Array"
      | "Memory Device"
      | "32-bit Memory Error"
      | "Memory Array Mapped Address"
      | "Memory Device Mapped Address"
      | "Built-in Pointing Device"
      | "Portable Battery"
      | "System Reset"
      | "Hardware Security"
      | "System Power Controls"
      | "Voltage Probe"
      | "Cooling Device"
      | "Temperature Probe"
      | "Electrical Current Probe"
      | "Out-of-band Remote Access"
      | "Boot Integrity Services"
      | "System Boot"
      | "64-bit Memory Error"
      | "Management Device"
      | "Management Device Component"
      | "Management Device Threshold Data"
      | "Memory Channel"
      | "IPMI Device"
      | "Power Supply"
      | "Additional Information"
      | "Onboard Device"
      | "Management Controller Host Interface"
      | "TPM Device"
      | "Firmware"
      | "String Property"
      | "OEM-specific"
      | null;
  }[];
}
/**
 * System Event Log
 */
export interface SystemEventLog {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 15;
  /**
   * The layout of `attributes`.
   */
  kind: "system_event_log";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: SystemEventLogAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface SystemEventLogAttributes {
  /**
   * The size of the whole log.
   */
  area_length_bytes?: number;
  /**
   * Where the header starts in the log's storage.
   */
  header_start_offset?: string;
  /**
   * The size of the log's header.
   */
  header_length_bytes?: number | null;
  /**
   * Where the events start in the log's storage.
   */
  data_start_offset?: string;
  /**
   * How software reaches the log.
   */
  access_method?:
    | "Indexed I/O, one 8-bit index port, one 8-bit data port"
    | "Indexed I/O, two 8-bit index ports, one 8-bit data port"
    | "Indexed I/O, one 16-bit index port, one 8-bit data port"
    | "Memory-mapped physical 32-bit address"
    | "General-purpose non-volatile data functions"
    | "OEM-specific"
    | null;
  /**
   * Where software reaches the log. Its keys depend on the method.
   */
  access_address?: {
    /**
     * Indexed I/O: the index port.
     */
    index_port?: string;
    /**
     * Indexed I/O: the data port.
     */
    data_port?: string;
    /**
     * The handle for the non-volatile data functions.
     */
    gpnv_handle?: string;
    /**
     * Memory-mapped: the address.
     */
    address?: string;
  } | null;
  /**
   * The state of the log.
   */
  status?: {
    /**
     * Whether the log area is valid.
     */
    valid: boolean;
    /**
     * Whether the log area is full.
     */
    full: boolean;
  };
  /**
   * Changes whenever the log does.
   */
  change_token?: string;
  /**
   * The format of the log's header.
   */
  header_format?: "No Header" | "Type 1" | "OEM-specific" | null;
  /**
   * The events that can be logged.
   */
  descriptors?: {
    /**
     * The kind of event.
     */
    descriptor?:
      | "Single-bit ECC memory error"
      | "Multi-bit ECC memory error"
      | "Parity memory error"
      | "Bus timeout"
      | "I/O channel block"
      | "Software NMI"
      | "POST memory resize"
      | "POST error"
      | "PCI parity error"
      | "PCI system error"
      | "CPU failure"
      | "EISA failsafe timer timeout"
      | "Correctable memory log disabled"
      | "Logging disabled"
      | "System limit exceeded"
      | "Asynchronous hardware timer expired"
      | "System configuration information"
      | "Hard disk information"
      | "System reconfigured"
      | "Uncorrectable CPU-complex error"
      | "Log area reset/cleared"
      | "System boot"
      | "End of log"
      | "OEM-specific"
      | null;
    /**
     * The format of its data.
     */
    data_format?:
      | "None"
      | "Handle"
      | "Multiple-event"
      | "Multiple-event handle"
      | "POST results bitmap"
      | "System management"
      | "Multiple-event system management"
      | "OEM-specific"
      | null;
  }[];
}
/**
 * Physical Memory Array
 */
export interface PhysicalMemoryArray {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 16;
  /**
   * The layout of `attributes`.
   */
  kind: "physical_memory_array";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: PhysicalMemoryArrayAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface PhysicalMemoryArrayAttributes {
  /**
   * Where the array is.
   */
  location?:
    | "Other"
    | "System Board Or Motherboard"
    | "ISA Add-on Card"
    | "EISA Add-on Card"
    | "PCI Add-on Card"
    | "MCA Add-on Card"
    | "PCMCIA Add-on Card"
    | "Proprietary Add-on Card"
    | "NuBus"
    | "PC-98/C20 Add-on Card"
    | "PC-98/C24 Add-on Card"
    | "PC-98/E Add-on Card"
    | "PC-98/Local Bus Add-on Card"
    | "CXL Add-on Card"
    | null;
  /**
   * What its memory is for.
   */
  use?: "Other" | "System Memory" | "Video Memory" | "Flash Memory" | "Non-volatile RAM" | "Cache Memory" | null;
  /**
   * How it handles errors.
   */
  error_correction_type?: "Other" | "None" | "Parity" | "Single-bit ECC" | "Multi-bit ECC" | "CRC" | null;
  /**
   * The most memory that it can hold.
   */
  maximum_capacity_bytes?: number | null;
  /**
   * The last error found in the array.
   */
  error_information_handle?: string | null;
  /**
   * Whether the firmware reports errors here. If so, a null handle means that there was none.
   */
  error_information_provided?: boolean;
  /**
   * How many slots it has.
   */
  number_of_devices?: number;
}
/**
 * Memory Device
 */
export interface MemoryDevice {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 17;
  /**
   * The layout of `attributes`.
   */
  kind: "memory_device";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: MemoryDeviceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface MemoryDeviceAttributes {
  /**
   * The array that holds this device.
   */
  array_handle?: string;
  /**
   * The last error found in the device.
   */
  error_information_handle?: string | null;
  /**
   * Whether the firmware reports errors here. If so, a null handle means that there was none.
   */
  error_information_provided?: boolean;
  /**
   * Width with error-correction bits.
   */
  total_width_bits?: number | null;
  /**
   * Width without error-correction bits.
   */
  data_width_bits?: number | null;
  /**
   * The module's size; 0 for an empty slot.
   */
  size_bytes?: number | null;
  /**
   * Whether the slot holds a module.
   */
  installed?: boolean;
  /**
   * Physical package.
   */
  form_factor?:
    | "Other"
    | "SIMM"
    | "SIP"
    | "Chip"
    | "DIP"
    | "ZIP"
    | "Proprietary Card"
    | "DIMM"
    | "TSOP"
    | "Row Of Chips"
    | "RIMM"
    | "SODIMM"
    | "SRIMM"
    | "FB-DIMM"
    | "Die"
    | "CAMM"
    | "CUDIMM"
    | "CSODIMM"
    | null;
  /**
   * The set of slots that must hold like modules.
   */
  set?: number | null;
  /**
   * Whether the slot is one of a set.
   */
  in_set?: boolean | null;
  /**
   * The slot's name on the board.
   */
  locator?: string | null;
  /**
   * The name of the slot's bank.
   */
  bank_locator?: string | null;
  /**
   * The kind of memory.
   */
  type?:
    | "Other"
    | "DRAM"
    | "EDRAM"
    | "VRAM"
    | "SRAM"
    | "RAM"
    | "ROM"
    | "Flash"
    | "EEPROM"
    | "FEPROM"
    | "EPROM"
    | "CDRAM"
    | "3DRAM"
    | "SDRAM"
    | "SGRAM"
    | "RDRAM"
    | "DDR"
    | "DDR2"
    | "DDR2 FB-DIMM"
    | "DDR3"
    | "FBD2"
    | "DDR4"
    | "LPDDR"
    | "LPDDR2"
    | "LPDDR3"
    | "LPDDR4"
    | "Logical non-volatile device"
    | "HBM"
    | "HBM2"
    | "DDR5"
    | "LPDDR5"
    | "HBM3"
    | "MRDIMM"
    | null;
  /**
   * More on the kind of memory.
   */
  type_detail?:
    | (
        | "Other"
        | "Fast-paged"
        | "Static Column"
        | "Pseudo-static"
        | "RAMBus"
        | "Synchronous"
        | "CMOS"
        | "EDO"
        | "Window DRAM"
        | "Cache DRAM"
        | "Non-Volatile"
        | "Registered (Buffered)"
        | "Unbuffered (Unregistered)"
        | "LRDIMM"
      )[]
    | null;
  /**
   * The highest speed that the module supports.
   */
  speed_mts?: number | null;
  /**
   * Who made the module.
   */
  manufacturer?: string | null;
  /**
   * The module's serial number.
   */
  serial_number?: string | null;
  /**
   * The owner's tag for the module.
   */
  asset_tag?: string | null;
  /**
   * The module's part number.
   */
  part_number?: string | null;
  /**
   * How many ranks it has.
   */
  rank?: number | null;
  /**
   * Speed in use.
   */
  configured_memory_speed_mts?: number | null;
  /**
   * The lowest voltage that it works at.
   */
  minimum_voltage_mv?: number | null;
  /**
   * The highest voltage that it works at.
   */
  maximum_voltage_mv?: number | null;
  /**
   * Voltage in use.
   */
  configured_voltage_mv?: number | null;
  /**
   * The technology of the memory.
   */
  memory_technology?:
    "Other" | "DRAM" | "NVDIMM-N" | "NVDIMM-F" | "NVDIMM-P" | "Intel Optane persistent memory" | "MRDIMM" | null;
  /**
   * The modes that it supports.
   */
  memory_operating_mode_capability?:
    ("Other" | "Volatile memory" | "Byte-accessible persistent memory" | "Block-accessible persistent memory")[] | null;
  /**
   * The version of the module's firmware.
   */
  firmware_version?: string | null;
  /**
   * Who made the module, from its SPD.
   */
  module_manufacturer_id?: {
    /**
     * JEP-106 bank, from 1.
     */
    bank: number;
    /**
     * JEP-106 code in that bank, with its parity bit.
     */
    code: string;
  } | null;
  /**
   * The module's product ID, from its SPD.
   */
  module_product_id?: string | null;
  /**
   * Who made the module's controller.
   */
  memory_subsystem_controller_manufacturer_id?: {
    /**
     * JEP-106 bank, from 1.
     */
    bank: number;
    /**
     * JEP-106 code in that bank, with its parity bit.
     */
    code: string;
  } | null;
  /**
   * The controller's product ID.
   */
  memory_subsystem_controller_product_id?: string | null;
  /**
   * The size of the non-volatile part.
   */
  non_volatile_size_bytes?: number | null;
  /**
   * The size of the volatile part.
   */
  volatile_size_bytes?: number | null;
  /**
   * The size of the part that is a cache.
   */
  cache_size_bytes?: number | null;
  /**
   * The size of a logical device.
   */
  logical_size_bytes?: number | null;
  /**
   * Who made the power management chip.
   */
  pmic0_manufacturer_id?: {
    /**
     * JEP-106 bank, from 1.
     */
    bank: number;
    /**
     * JEP-106 code in that bank, with its parity bit.
     */
    code: string;
  } | null;
  /**
   * The raw revision of the power management chip.
   */
  pmic0_revision_number?: string | null;
  /**
   * DDR5: the type of the power management chip.
   */
  pmic0_device_type?: number | null;
  /**
   * DDR5: whether the module has the power management chip.
   */
  pmic0_installed?: boolean;
  /**
   * DDR5: the revision of the power management chip.
   */
  pmic0_device_revision?: string;
  /**
   * Who made the registering clock driver.
   */
  rcd_manufacturer_id?: {
    /**
     * JEP-106 bank, from 1.
     */
    bank: number;
    /**
     * JEP-106 code in that bank, with its parity bit.
     */
    code: string;
  } | null;
  /**
   * The raw revision of the registering clock driver.
   */
  rcd_revision_number?: string | null;
  /**
   * DDR5: the type of the registering clock driver.
   */
  rcd_device_type?: number | null;
  /**
   * DDR5: whether the module has the registering clock driver.
   */
  rcd_installed?: boolean;
  /**
   * DDR5: the revision of the registering clock driver.
   */
  rcd_device_revision?: string;
  /**
   * The maker's usual name, from the manufacturer or the module's ID. Null if neither is certain.
   */
  manufacturer_name?: string | null;
}
/**
 * 32-bit Memory Error Information
 */
export interface MemoryError32Bit {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 18;
  /**
   * The layout of `attributes`.
   */
  kind: "memory_error_32_bit";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: MemoryError32BitAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface MemoryError32BitAttributes {
  /**
   * The kind of error.
   */
  type?:
    | "Other"
    | "OK"
    | "Bad Read"
    | "Parity Error"
    | "Single-bit Error"
    | "Double-bit Error"
    | "Multi-bit Error"
    | "Nibble Error"
    | "Checksum Error"
    | "CRC Error"
    | "Corrected Single-bit Error"
    | "Corrected Error"
    | "Uncorrectable Error"
    | null;
  /**
   * How closely it is located.
   */
  granularity?: "Other" | "Device Level" | "Memory Partition Level" | null;
  /**
   * The access that failed.
   */
  operation?: "Other" | "Read" | "Write" | "Partial Write" | null;
  /**
   * The vendor's ECC syndrome or CRC data.
   */
  vendor_syndrome?: string | null;
  /**
   * The error's address on the array's bus.
   */
  memory_array_address?: string | null;
  /**
   * The error's address within the device.
   */
  device_address?: string | null;
  /**
   * The range within which the error lies.
   */
  resolution_bytes?: number | null;
}
/**
 * Memory Array Mapped Address
 */
export interface MemoryArrayMappedAddress {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 19;
  /**
   * The layout of `attributes`.
   */
  kind: "memory_array_mapped_address";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: MemoryArrayMappedAddressAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface MemoryArrayMappedAddressAttributes {
  /**
   * The range's first byte.
   */
  starting_address?: string;
  /**
   * The range's last byte.
   */
  ending_address?: string;
  /**
   * The range's size.
   */
  range_size_bytes?: number | null;
  /**
   * The array that the range is mapped to.
   */
  physical_array_handle?: string;
  /**
   * How many devices make one row.
   */
  partition_width?: number;
}
/**
 * Memory Device Mapped Address
 */
export interface MemoryDeviceMappedAddress {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 20;
  /**
   * The layout of `attributes`.
   */
  kind: "memory_device_mapped_address";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: MemoryDeviceMappedAddressAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface MemoryDeviceMappedAddressAttributes {
  /**
   * The range's first byte.
   */
  starting_address?: string;
  /**
   * The range's last byte.
   */
  ending_address?: string;
  /**
   * The range's size.
   */
  range_size_bytes?: number | null;
  /**
   * The device that the range is mapped to.
   */
  physical_device_handle?: string;
  /**
   * The array's range that holds this one.
   */
  memory_array_mapped_address_handle?: string;
  /**
   * The device's place in its row, from 1.
   */
  partition_row_position?: number | null;
  /**
   * The device's place in an interleave; 0 if there is none.
   */
  interleave_position?: number | null;
  /**
   * The rows that one interleaved transfer takes from it.
   */
  interleaved_data_depth?: number | null;
}
/**
 * Built-in Pointing Device
 */
export interface BuiltInPointingDevice {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 21;
  /**
   * The layout of `attributes`.
   */
  kind: "built_in_pointing_device";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: BuiltInPointingDeviceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface BuiltInPointingDeviceAttributes {
  /**
   * The kind of device.
   */
  type?:
    | "Other"
    | "Mouse"
    | "Track Ball"
    | "Track Point"
    | "Glide Point"
    | "Touch Pad"
    | "Touch Screen"
    | "Optical Sensor"
    | null;
  /**
   * How it is connected.
   */
  interface?:
    | "Other"
    | "Serial"
    | "PS/2"
    | "Infrared"
    | "HIP-HIL"
    | "Bus Mouse"
    | "ADB (Apple Desktop Bus)"
    | "Bus Mouse DB-9"
    | "Bus Mouse Micro DIN"
    | "USB"
    | "I2C"
    | "SPI"
    | null;
  /**
   * How many buttons it has.
   */
  buttons?: number;
}
/**
 * Portable Battery
 */
export interface PortableBattery {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 22;
  /**
   * The layout of `attributes`.
   */
  kind: "portable_battery";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: PortableBatteryAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface PortableBatteryAttributes {
  /**
   * Where the battery sits.
   */
  location?: string | null;
  /**
   * Who made the battery.
   */
  manufacturer?: string | null;
  /**
   * When it was made, unless `sbds_manufacture_date` says.
   */
  manufacture_date?: string | null;
  /**
   * The same date as YYYY-MM-DD, or null if it cannot be read as one.
   */
  manufacture_date_iso?: string | null;
  /**
   * Its serial number, unless `sbds_serial_number` says.
   */
  serial_number?: string | null;
  /**
   * The battery's model.
   */
  name?: string | null;
  /**
   * Its chemistry, unless `sbds_chemistry` says.
   */
  chemistry?:
    | "Other"
    | "Lead Acid"
    | "Nickel Cadmium"
    | "Nickel Metal Hydride"
    | "Lithium Ion"
    | "Zinc Air"
    | "Lithium Polymer"
    | null;
  /**
   * Its capacity when new.
   */
  design_capacity_mwh?: number | null;
  /**
   * Its nominal voltage.
   */
  design_voltage_mv?: number | null;
  /**
   * The Smart Battery Data Specification that it follows.
   */
  sbds_version?: string | null;
  /**
   * The largest error in the charge that it reports.
   */
  maximum_error_percent?: number | null;
  /**
   * A smart battery's serial number.
   */
  sbds_serial_number?: string;
  /**
   * When a smart battery was made.
   */
  sbds_manufacture_date?: string;
  /**
   * The same date as YYYY-MM-DD, or null if it cannot be read as one.
   */
  sbds_manufacture_date_iso?: string | null;
  /**
   * A smart battery's chemistry.
   */
  sbds_chemistry?: string | null;
  /**
   * Bits that the vendor defines.
   */
  oem_specific_information?: string;
}
/**
 * System Reset
 */
export interface SystemReset {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 23;
  /**
   * The layout of `attributes`.
   */
  kind: "system_reset";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: SystemResetAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface SystemResetAttributes {
  /**
   * Whether automatic reset is enabled.
   */
  enabled?: boolean;
  /**
   * Whether the system has a watchdog.
   */
  watchdog_timer?: boolean;
  /**
   * What boots after a reset.
   */
  boot_option?: "Operating System" | "System Utilities" | "Do Not Reboot" | null;
  /**
   * What boots once the reset limit is reached.
   */
  boot_option_on_limit?: "Operating System" | "System Utilities" | "Do Not Reboot" | null;
  /**
   * Automatic resets since the last intentional one.
   */
  reset_count?: number | null;
  /**
   * How many resets in a row are tried.
   */
  reset_limit?: number | null;
  /**
   * The watchdog's interval.
   */
  timer_interval_seconds?: number | null;
  /**
   * The wait before a reboot.
   */
  timeout_seconds?: number | null;
}
/**
 * Hardware Security
 */
export interface HardwareSecurity {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 24;
  /**
   * The layout of `attributes`.
   */
  kind: "hardware_security";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HardwareSecurityAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HardwareSecurityAttributes {
  /**
   * The power-on password.
   */
  power_on_password_status?: "Disabled" | "Enabled" | "Not Implemented" | null;
  /**
   * The keyboard password.
   */
  keyboard_password_status?: "Disabled" | "Enabled" | "Not Implemented" | null;
  /**
   * The administrator password.
   */
  administrator_password_status?: "Disabled" | "Enabled" | "Not Implemented" | null;
  /**
   * The reset button on the front panel.
   */
  front_panel_reset_status?: "Disabled" | "Enabled" | "Not Implemented" | null;
}
/**
 * System Power Controls
 */
export interface SystemPowerControls {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 25;
  /**
   * The layout of `attributes`.
   */
  kind: "system_power_controls";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: SystemPowerControlsAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface SystemPowerControlsAttributes {
  /**
   * When the system will power itself on.
   */
  next_scheduled_power_on?: {
    /**
     * The month, or null for any.
     */
    month: number | null;
    /**
     * The day of the month, or null for any.
     */
    day: number | null;
    /**
     * The hour, or null for any.
     */
    hour: number | null;
    /**
     * The minute, or null for any.
     */
    minute: number | null;
    /**
     * The second, or null for any.
     */
    second: number | null;
  };
}
/**
 * Voltage Probe
 */
export interface VoltageProbe {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 26;
  /**
   * The layout of `attributes`.
   */
  kind: "voltage_probe";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: VoltageProbeAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface VoltageProbeAttributes {
  /**
   * The probe's name.
   */
  description?: string | null;
  /**
   * Where the probe is.
   */
  location?:
    | "Other"
    | "Processor"
    | "Disk"
    | "Peripheral Bay"
    | "System Management Module"
    | "Motherboard"
    | "Memory Module"
    | "Processor Module"
    | "Power Unit"
    | "Add-in Card"
    | null;
  /**
   * The state of what it measures.
   */
  status?: "Other" | "OK" | "Non-critical" | "Critical" | "Non-recoverable" | null;
  /**
   * The highest value that it can read.
   */
  maximum_value_mv?: number | null;
  /**
   * The lowest value that it can read.
   */
  minimum_value_mv?: number | null;
  /**
   * The step between readings.
   */
  resolution_mv?: number | null;
  /**
   * The tolerance of a reading, plus or minus.
   */
  tolerance_mv?: number | null;
  /**
   * The accuracy of a reading, plus or minus.
   */
  accuracy_percent?: number | null;
  /**
   * Bits that the vendor defines.
   */
  oem_specific_information?: string;
  /**
   * The reading that is normal.
   */
  nominal_value_mv?: number | null;
}
/**
 * Cooling Device
 */
export interface CoolingDevice {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 27;
  /**
   * The layout of `attributes`.
   */
  kind: "cooling_device";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: CoolingDeviceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface CoolingDeviceAttributes {
  /**
   * The probe that watches this device.
   */
  temperature_probe_handle?: string | null;
  /**
   * The kind of device.
   */
  type?:
    | "Other"
    | "Fan"
    | "Centrifugal Blower"
    | "Chip Fan"
    | "Cabinet Fan"
    | "Power Supply Fan"
    | "Heat Pipe"
    | "Integrated Refrigeration"
    | "Active Cooling"
    | "Passive Cooling"
    | null;
  /**
   * The device's state.
   */
  status?: "Other" | "OK" | "Non-critical" | "Critical" | "Non-recoverable" | null;
  /**
   * The redundant unit that it is part of.
   */
  cooling_unit_group?: number | null;
  /**
   * Bits that the vendor defines.
   */
  oem_specific_information?: string;
  /**
   * Its normal speed. Null also if it does not rotate.
   */
  nominal_speed_rpm?: number | null;
  /**
   * The device's name.
   */
  description?: string | null;
}
/**
 * Temperature Probe
 */
export interface TemperatureProbe {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 28;
  /**
   * The layout of `attributes`.
   */
  kind: "temperature_probe";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: TemperatureProbeAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface TemperatureProbeAttributes {
  /**
   * The probe's name.
   */
  description?: string | null;
  /**
   * Where the probe is.
   */
  location?:
    | "Other"
    | "Processor"
    | "Disk"
    | "Peripheral Bay"
    | "System Management Module"
    | "Motherboard"
    | "Memory Module"
    | "Processor Module"
    | "Power Unit"
    | "Add-in Card"
    | "Front Panel Board"
    | "Back Panel Board"
    | "Power System Board"
    | "Drive Back Plane"
    | null;
  /**
   * The state of what it measures.
   */
  status?: "Other" | "OK" | "Non-critical" | "Critical" | "Non-recoverable" | null;
  /**
   * The highest value that it can read.
   */
  maximum_value_celsius?: number | null;
  /**
   * The lowest value that it can read.
   */
  minimum_value_celsius?: number | null;
  /**
   * The step between readings.
   */
  resolution_celsius?: number | null;
  /**
   * The tolerance of a reading, plus or minus.
   */
  tolerance_celsius?: number | null;
  /**
   * The accuracy of a reading, plus or minus.
   */
  accuracy_percent?: number | null;
  /**
   * Bits that the vendor defines.
   */
  oem_specific_information?: string;
  /**
   * The reading that is normal.
   */
  nominal_value_celsius?: number | null;
}
/**
 * Electrical Current Probe
 */
export interface ElectricalCurrentProbe {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 29;
  /**
   * The layout of `attributes`.
   */
  kind: "electrical_current_probe";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ElectricalCurrentProbeAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ElectricalCurrentProbeAttributes {
  /**
   * The probe's name.
   */
  description?: string | null;
  /**
   * Where the probe is.
   */
  location?:
    | "Other"
    | "Processor"
    | "Disk"
    | "Peripheral Bay"
    | "System Management Module"
    | "Motherboard"
    | "Memory Module"
    | "Processor Module"
    | "Power Unit"
    | "Add-in Card"
    | null;
  /**
   * The state of what it measures.
   */
  status?: "Other" | "OK" | "Non-critical" | "Critical" | "Non-recoverable" | null;
  /**
   * The highest value that it can read.
   */
  maximum_value_ma?: number | null;
  /**
   * The lowest value that it can read.
   */
  minimum_value_ma?: number | null;
  /**
   * The step between readings.
   */
  resolution_ma?: number | null;
  /**
   * The tolerance of a reading, plus or minus.
   */
  tolerance_ma?: number | null;
  /**
   * The accuracy of a reading, plus or minus.
   */
  accuracy_percent?: number | null;
  /**
   * Bits that the vendor defines.
   */
  oem_specific_information?: string;
  /**
   * The reading that is normal.
   */
  nominal_value_ma?: number | null;
}
/**
 * Out-of-band Remote Access
 */
export interface OutOfBandRemoteAccess {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 30;
  /**
   * The layout of `attributes`.
   */
  kind: "out_of_band_remote_access";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: OutOfBandRemoteAccessAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface OutOfBandRemoteAccessAttributes {
  /**
   * Who made the facility.
   */
  manufacturer_name?: string | null;
  /**
   * Whether it accepts connections.
   */
  inbound_connection?: boolean;
  /**
   * Whether it may start connections.
   */
  outbound_connection?: boolean;
}
/**
 * Boot Integrity Services Entry Point
 */
export interface BootIntegrityServices {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 31;
  /**
   * The layout of `attributes`.
   */
  kind: "boot_integrity_services";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: BootIntegrityServicesAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface BootIntegrityServicesAttributes {
  /**
   * Whether the structure's checksum holds.
   */
  checksum_valid?: boolean;
  /**
   * The checksum itself.
   */
  checksum_byte?: string;
  /**
   * The entry point for real mode.
   */
  real_mode_entry_point?: {
    /**
     * The segment.
     */
    segment: string;
    /**
     * The offset in it.
     */
    offset: string;
  };
  /**
   * The entry point for 32-bit code.
   */
  protected_mode_entry_point?: string;
}
/**
 * System Boot Information
 */
export interface SystemBoot {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 32;
  /**
   * The layout of `attributes`.
   */
  kind: "system_boot";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: SystemBootAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface SystemBootAttributes {
  /**
   * How the last boot went.
   */
  status?:
    | "No errors detected"
    | "No bootable media"
    | "Operating system failed to load"
    | "Firmware-detected hardware failure"
    | "Operating system-detected hardware failure"
    | "User-requested boot"
    | "System security violation"
    | "Previously-requested image"
    | "System watchdog timer expired"
    | "OEM-specific"
    | "Product-specific"
    | null;
}
/**
 * 64-bit Memory Error Information
 */
export interface MemoryError64Bit {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 33;
  /**
   * The layout of `attributes`.
   */
  kind: "memory_error_64_bit";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: MemoryError64BitAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface MemoryError64BitAttributes {
  /**
   * The kind of error.
   */
  type?:
    | "Other"
    | "OK"
    | "Bad Read"
    | "Parity Error"
    | "Single-bit Error"
    | "Double-bit Error"
    | "Multi-bit Error"
    | "Nibble Error"
    | "Checksum Error"
    | "CRC Error"
    | "Corrected Single-bit Error"
    | "Corrected Error"
    | "Uncorrectable Error"
    | null;
  /**
   * How closely it is located.
   */
  granularity?: "Other" | "Device Level" | "Memory Partition Level" | null;
  /**
   * The access that failed.
   */
  operation?: "Other" | "Read" | "Write" | "Partial Write" | null;
  /**
   * The vendor's ECC syndrome or CRC data.
   */
  vendor_syndrome?: string | null;
  /**
   * The error's address on the array's bus.
   */
  memory_array_address?: string | null;
  /**
   * The error's address within the device.
   */
  device_address?: string | null;
  /**
   * The range within which the error lies.
   */
  resolution_bytes?: number | null;
}
/**
 * Management Device
 */
export interface ManagementDevice {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 34;
  /**
   * The layout of `attributes`.
   */
  kind: "management_device";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ManagementDeviceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ManagementDeviceAttributes {
  /**
   * The device's name.
   */
  description?: string | null;
  /**
   * The monitoring chip.
   */
  type?:
    | "Other"
    | "LM75"
    | "LM78"
    | "LM79"
    | "LM80"
    | "LM81"
    | "ADM9240"
    | "DS1780"
    | "MAX1617"
    | "GL518SM"
    | "W83781D"
    | "HT82H791"
    | null;
  /**
   * The device's address.
   */
  address?: string;
  /**
   * The space that the address is in.
   */
  address_type?: "Other" | "I/O Port" | "Memory" | "SMBus" | null;
}
/**
 * Management Device Component
 */
export interface ManagementDeviceComponent {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 35;
  /**
   * The layout of `attributes`.
   */
  kind: "management_device_component";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ManagementDeviceComponentAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ManagementDeviceComponentAttributes {
  /**
   * The component's name.
   */
  description?: string | null;
  /**
   * The device that has this component.
   */
  management_device_handle?: string;
  /**
   * The probe or cooling device.
   */
  component_handle?: string;
  /**
   * The component's thresholds.
   */
  threshold_handle?: string | null;
}
/**
 * Management Device Threshold Data
 */
export interface ManagementDeviceThresholdData {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 36;
  /**
   * The layout of `attributes`.
   */
  kind: "management_device_threshold_data";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ManagementDeviceThresholdDataAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ManagementDeviceThresholdDataAttributes {
  /**
   * In the unit that the standard gives the component: mV, mA, tenths of a degree or rpm.
   */
  lower_non_critical_threshold?: number | null;
  /**
   * In the unit that the standard gives the component: mV, mA, tenths of a degree or rpm.
   */
  upper_non_critical_threshold?: number | null;
  /**
   * In the unit that the standard gives the component: mV, mA, tenths of a degree or rpm.
   */
  lower_critical_threshold?: number | null;
  /**
   * In the unit that the standard gives the component: mV, mA, tenths of a degree or rpm.
   */
  upper_critical_threshold?: number | null;
  /**
   * In the unit that the standard gives the component: mV, mA, tenths of a degree or rpm.
   */
  lower_non_recoverable_threshold?: number | null;
  /**
   * In the unit that the standard gives the component: mV, mA, tenths of a degree or rpm.
   */
  upper_non_recoverable_threshold?: number | null;
}
/**
 * Memory Channel
 */
export interface MemoryChannel {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 37;
  /**
   * The layout of `attributes`.
   */
  kind: "memory_channel";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: MemoryChannelAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface MemoryChannelAttributes {
  /**
   * The kind of channel.
   */
  type?: "Other" | "RamBus" | "SyncLink" | null;
  /**
   * The highest load that the channel bears.
   */
  maximal_load?: number;
  /**
   * The memory devices on the channel.
   */
  devices?: {
    /**
     * The load that the device puts on the channel.
     */
    load?: number;
    /**
     * The device.
     */
    handle?: string;
  }[];
}
/**
 * IPMI Device Information
 */
export interface IpmiDevice {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 38;
  /**
   * The layout of `attributes`.
   */
  kind: "ipmi_device";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: IpmiDeviceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface IpmiDeviceAttributes {
  /**
   * How the host talks to the BMC.
   */
  interface_type?:
    | "KCS (Keyboard Control Style)"
    | "SMIC (Server Management Interface Chip)"
    | "BT (Block Transfer)"
    | "SSIF (SMBus System Interface)"
    | null;
  /**
   * The version of IPMI.
   */
  specification_version?: string;
  /**
   * The BMC's 7-bit address on the I2C bus.
   */
  i2c_slave_address?: string;
  /**
   * The bus ID of the non-volatile storage. Null if there is none.
   */
  nv_storage_device_address?: string | null;
  /**
   * Where the BMC's registers are.
   */
  base_address?: {
    /**
     * The address.
     */
    address: string;
    /**
     * The space that it is in.
     */
    space: "Memory-mapped" | "I/O" | "SMBus" | null;
  };
  /**
   * How far apart the registers are.
   */
  register_spacing?: "Successive Byte Boundaries" | "32-bit Boundaries" | "16-byte Boundaries" | null;
  /**
   * The interrupt's polarity.
   */
  interrupt_polarity?: "Active Low" | "Active High" | null;
  /**
   * What triggers the interrupt.
   */
  interrupt_trigger_mode?: "Edge" | "Level" | null;
  /**
   * The interface's interrupt.
   */
  interrupt_number?: number | null;
}
/**
 * System Power Supply
 */
export interface SystemPowerSupply {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 39;
  /**
   * The layout of `attributes`.
   */
  kind: "system_power_supply";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: SystemPowerSupplyAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface SystemPowerSupplyAttributes {
  /**
   * The redundant unit that it is part of.
   */
  power_unit_group?: number | null;
  /**
   * Where the supply sits.
   */
  location?: string | null;
  /**
   * The supply's name.
   */
  name?: string | null;
  /**
   * Who made the supply.
   */
  manufacturer?: string | null;
  /**
   * The supply's serial number.
   */
  serial_number?: string | null;
  /**
   * The owner's tag for the supply.
   */
  asset_tag?: string | null;
  /**
   * The supply's part number.
   */
  model_part_number?: string | null;
  /**
   * The supply's revision.
   */
  revision?: string | null;
  /**
   * The highest sustained output.
   */
  max_power_capacity_mw?: number | null;
  /**
   * Whether the bay holds a supply, and its state.
   */
  status?: {
    /**
     * Whether it is there.
     */
    present: boolean;
    /**
     * Its state. Null if it is not there.
     */
    state: "Other" | "OK" | "Non-critical" | "Critical" | null;
  };
  /**
   * The kind of supply.
   */
  type?: "Other" | "Linear" | "Switching" | "Battery" | "UPS" | "Converter" | "Regulator" | null;
  /**
   * How it adapts to the mains voltage.
   */
  input_voltage_range_switching?: "Other" | "Manual" | "Auto-switch" | "Wide Range" | "N/A" | null;
  /**
   * Whether it is plugged into the mains.
   */
  plugged?: boolean;
  /**
   * Whether it can be replaced while the system runs.
   */
  hot_replaceable?: boolean;
  /**
   * The probe of its input voltage.
   */
  input_voltage_probe_handle?: string | null;
  /**
   * The device that cools it.
   */
  cooling_device_handle?: string | null;
  /**
   * The probe of its input current.
   */
  input_current_probe_handle?: string | null;
}
/**
 * Additional Information
 */
export interface AdditionalInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 40;
  /**
   * The layout of `attributes`.
   */
  kind: "additional_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: AdditionalInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface AdditionalInformationAttributes {
  /**
   * Values that add to the fields of other structures.
   */
  entries?: {
    /**
     * The structure that the entry adds to.
     */
    referenced_handle?: string;
    /**
     * The offset of the field that it adds to.
     */
    referenced_offset?: string;
    /**
     * Text for that field.
     */
    string?: string | null;
    /**
     * A value for that field, as a little-endian number.
     */
    value?: string;
  }[];
}
/**
 * Onboard Device
 */
export interface OnboardDevice {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 41;
  /**
   * The layout of `attributes`.
   */
  kind: "onboard_device";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: OnboardDeviceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface OnboardDeviceAttributes {
  /**
   * The device's name on the board.
   */
  reference_designation?: string | null;
  /**
   * The kind of device.
   */
  type?:
    | "Other"
    | "Video"
    | "SCSI Controller"
    | "Ethernet"
    | "Token Ring"
    | "Sound"
    | "PATA Controller"
    | "SATA Controller"
    | "SAS Controller"
    | "Wireless LAN"
    | "Bluetooth"
    | "WWAN"
    | "eMMC"
    | "NVMe Controller"
    | "UFS Controller"
    | null;
  /**
   * Whether the device is enabled.
   */
  enabled?: boolean;
  /**
   * Its number among the devices of its type.
   */
  type_instance?: number;
  /**
   * The device's PCI address.
   */
  bus_address?: string | null;
}
/**
 * Management Controller Host Interface
 */
export interface ManagementControllerHostInterface {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 42;
  /**
   * The layout of `attributes`.
   */
  kind: "management_controller_host_interface";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ManagementControllerHostInterfaceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ManagementControllerHostInterfaceAttributes {
  /**
   * The kind of interface.
   */
  host_interface_type?:
    | "KCS: Keyboard Controller Style"
    | "8250 UART Register Compatible"
    | "16450 UART Register Compatible"
    | "16550/16550A UART Register Compatible"
    | "16650/16650A UART Register Compatible"
    | "16750/16750A UART Register Compatible"
    | "16850/16850A UART Register Compatible"
    | "Network"
    | "OEM"
    | "MCTP"
    | null;
  /**
   * The IANA enterprise number of an OEM interface or device.
   */
  oem_vendor_id?: string;
  /**
   * What carries an MCTP interface.
   */
  mctp_transport?: "I2C/SMBus" | "I3C" | "PCIe VDM" | "MMBI" | "PCC" | "UCIe" | "USB" | null;
  /**
   * The kind of network device.
   */
  device_type?: "USB" | "PCI/PCIe" | "USB v2" | "PCI/PCIe v2" | "OEM" | null;
  /**
   * The USB vendor.
   */
  id_vendor?: string;
  /**
   * The USB product.
   */
  id_product?: string;
  /**
   * The USB device's serial number.
   */
  serial_number?: string | null;
  /**
   * The PCI vendor.
   */
  vendor_id?: string;
  /**
   * The PCI device.
   */
  device_id?: string;
  /**
   * The PCI subsystem's vendor.
   */
  sub_vendor_id?: string;
  /**
   * The PCI subsystem.
   */
  sub_device_id?: string;
  /**
   * The host's MAC address on this interface.
   */
  mac_address?: string;
  /**
   * What the device supports.
   */
  device_characteristics?: "Credential bootstrapping via IPMI is supported"[];
  /**
   * The interface that hands out credentials.
   */
  credential_bootstrapping_handle?: string | null;
  /**
   * The device's PCI address.
   */
  bus_address?: string | null;
  /**
   * The rest of an OEM descriptor.
   */
  vendor_data?: string;
  /**
   * The protocols that the interface speaks.
   */
  protocols?: {
    /**
     * The protocol's code.
     */
    protocol_id?: string;
    /**
     * The protocol's name.
     */
    protocol?: "IPMI" | "MCTP" | "Redfish over IP" | "OEM" | null;
    /**
     * The Redfish service's UUID.
     */
    service_uuid?: string | null;
    /**
     * Only beside a null UUID: true if one can be set (all bytes FFh), false if not (all bytes 00h).
     */
    service_uuid_settable?: boolean;
    /**
     * How the host gets its address.
     */
    host_ip_assignment_type?: "Static" | "DHCP" | "AutoConf" | "Host Selected" | null;
    /**
     * The family of the host's address.
     */
    host_ip_address_format?: "IPv4" | "IPv6" | null;
    /**
     * The host's address on this interface.
     */
    host_ip_address?: null | string;
    /**
     * The host's network mask.
     */
    host_ip_mask?: null | string;
    /**
     * How the service's address is found.
     */
    redfish_service_ip_discovery_type?: "Static" | "DHCP" | "AutoConf" | "Host Selected" | null;
    /**
     * The family of the service's address.
     */
    redfish_service_ip_address_format?: "IPv4" | "IPv6" | null;
    /**
     * The service's address.
     */
    redfish_service_address?: null | string;
    /**
     * The service's network mask.
     */
    redfish_service_mask?: null | string;
    /**
     * The service's port.
     */
    redfish_service_port?: number;
    /**
     * The service's VLAN.
     */
    redfish_service_vlan?: number;
    /**
     * The service's host name.
     */
    redfish_service_hostname?: string | null;
  }[];
}
/**
 * TPM Device
 */
export interface TpmDevice {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 43;
  /**
   * The layout of `attributes`.
   */
  kind: "tpm_device";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: TpmDeviceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface TpmDeviceAttributes {
  /**
   * The vendor's TCG code, such as IFX.
   */
  vendor_id?: string | null;
  /**
   * The version of the TPM standard.
   */
  specification_version?: string;
  /**
   * The TPM's firmware, as major.minor.
   */
  firmware_revision?: string;
  /**
   * Both raw version fields, the first in the high half.
   */
  firmware_version?: string;
  /**
   * The device's name.
   */
  description?: string | null;
  /**
   * How its family can be changed.
   */
  characteristics?: (
    | "TPM Device characteristics not supported"
    | "Family configurable via firmware update"
    | "Family configurable via platform software support"
    | "Family configurable via OEM proprietary mechanism"
  )[];
  /**
   * Bits that the vendor defines.
   */
  oem_specific_information?: string;
}
/**
 * Processor Additional Information
 */
export interface ProcessorAdditionalInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 44;
  /**
   * The layout of `attributes`.
   */
  kind: "processor_additional_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ProcessorAdditionalInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ProcessorAdditionalInformationAttributes {
  /**
   * The processor that this adds to.
   */
  referenced_handle?: string;
  /**
   * The processor's architecture.
   */
  processor_type?:
    | "IA32"
    | "X64"
    | "Itanium"
    | "AArch32"
    | "AArch64"
    | "RISC-V RV32"
    | "RISC-V RV64"
    | "RISC-V RV128"
    | "LoongArch32"
    | "LoongArch64"
    | null;
  /**
   * The architecture's own data.
   */
  processor_specific_data?: string;
  /**
   * The revision of the data's layout.
   */
  revision?: string;
  /**
   * X64: the conditions that the processor is rated for.
   */
  use_condition_attributes?: string;
  /**
   * AArch64: who defines the sub-type.
   */
  vendor_id?: string;
  /**
   * AArch64: the kind of data that follows.
   */
  sub_type?: string;
  /**
   * RISC-V: the hardware thread.
   */
  hart_id?: string;
  /**
   * RISC-V: who made the core.
   */
  machine_vendor_id?: string;
  /**
   * RISC-V: the core's microarchitecture.
   */
  machine_architecture_id?: string;
  /**
   * RISC-V: the core's version.
   */
  machine_implementation_id?: string;
}
/**
 * Firmware Inventory Information
 */
export interface FirmwareInventory {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 45;
  /**
   * The layout of `attributes`.
   */
  kind: "firmware_inventory";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: FirmwareInventoryAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface FirmwareInventoryAttributes {
  /**
   * What the firmware is for.
   */
  firmware_component_name?: string | null;
  /**
   * Its version.
   */
  firmware_version?: string | null;
  /**
   * The form of its versions.
   */
  version_format?: "Free-form" | "Major.Minor" | "32-bit hexadecimal" | "64-bit hexadecimal" | "OEM-specific" | null;
  /**
   * Its identifier.
   */
  firmware_id?: string | null;
  /**
   * The form of its identifier.
   */
  firmware_id_format?: "Free-form" | "UUID" | "OEM-specific" | null;
  /**
   * Its date, as written.
   */
  release_date?: string | null;
  /**
   * The same date as YYYY-MM-DD, or null if it cannot be read as one.
   */
  release_date_iso?: string | null;
  /**
   * Who made it.
   */
  manufacturer?: string | null;
  /**
   * The oldest version that it can be rolled back to.
   */
  lowest_supported_firmware_version?: string | null;
  /**
   * The size of its image.
   */
  image_size_bytes?: number | null;
  /**
   * Whether it can be changed.
   */
  characteristics?: {
    /**
     * Whether software can update it.
     */
    updatable?: boolean;
    /**
     * Whether it is write-protected.
     */
    write_protect?: boolean;
  };
  /**
   * Its state.
   */
  state?:
    "Other" | "Disabled" | "Enabled" | "Absent" | "Stand-by Offline" | "Stand-by Spare" | "Unavailable Offline" | null;
  /**
   * The devices that run it.
   */
  associated_components?: string[];
}
/**
 * String Property
 */
export interface StringProperty {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 46;
  /**
   * The layout of `attributes`.
   */
  kind: "string_property";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: StringPropertyAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface StringPropertyAttributes {
  /**
   * The property's code.
   */
  string_property_id?: string;
  /**
   * The property's name.
   */
  string_property?: "UEFI device path" | "Firmware vendor-specific" | "OEM-specific" | null;
  /**
   * The property's value.
   */
  string_property_value?: string | null;
  /**
   * The structure that has the property.
   */
  parent_handle?: string;
}
/**
 * Inactive
 */
export interface Inactive {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 126;
  /**
   * The layout of `attributes`.
   */
  kind: "inactive";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: InactiveAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface InactiveAttributes {}
/**
 * End Of Table
 */
export interface EndOfTable {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 127;
  /**
   * The layout of `attributes`.
   */
  kind: "end_of_table";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: EndOfTableAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface EndOfTableAttributes {}
/**
 * Acer Hotkey Function
 */
export interface AcerHotkeyFunction {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 170;
  /**
   * The layout of `attributes`.
   */
  kind: "acer_hotkey_function";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: AcerHotkeyFunctionAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface AcerHotkeyFunctionAttributes {
  /**
   * The radios that the button switches.
   */
  function_bitmap_for_communication_button?: {
    /**
     * The attribute's own value.
     */
    value: string;
    /**
     * Whether it switches Wi-Fi.
     */
    wifi?: boolean;
    /**
     * Whether it switches the 3G modem.
     */
    cellular?: boolean;
    /**
     * Whether it switches WiMAX.
     */
    wimax?: boolean;
    /**
     * Whether it switches Bluetooth.
     */
    bluetooth?: boolean;
  };
  /**
   * The functions of the application button.
   */
  function_bitmap_for_application_button?: string;
  /**
   * The functions of the media button.
   */
  function_bitmap_for_media_button?: string;
  /**
   * The functions of the display button.
   */
  function_bitmap_for_display_button?: string;
  /**
   * The functions of the other buttons.
   */
  function_bitmap_for_others_button?: string;
  /**
   * The function key that switches the radios.
   */
  communication_function_key_number?: number;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Apple Firmware
 */
export interface AppleFirmware {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 128;
  /**
   * The layout of `attributes`.
   */
  kind: "apple_firmware";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: AppleFirmwareAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface AppleFirmwareAttributes {
  /**
   * What the firmware can do, as a number.
   */
  feature_bits?: string;
  /**
   * The bits among those that have a name.
   */
  features?: (
    | "Legacy boot"
    | "CD boot"
    | "Target disk mode"
    | "Network boot"
    | "Built-in recovery"
    | "Wi-Fi in firmware"
    | "Firmware locked"
    | "USB 2.0"
    | "APFS"
    | "APFS extra"
    | "Platform security policy"
    | "Extended features"
    | "UEFI Windows boot"
    | "Large base system"
  )[];
  /**
   * The bits that are valid.
   */
  feature_mask?: string;
  /**
   * The parts of the flash chip.
   */
  regions?: {
    /**
     * What the part holds.
     */
    type?: "Reserved area" | "Recovery" | "Main" | "NVRAM" | "Configuration" | "Diagnostics vault" | null;
    /**
     * Its first byte.
     */
    start_address?: string;
    /**
     * Its last byte.
     */
    end_address?: string;
  }[];
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Apple Memory SPD
 */
export interface AppleMemorySpd {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 130;
  /**
   * The layout of `attributes`.
   */
  kind: "apple_memory_spd";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: AppleMemorySpdAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface AppleMemorySpdAttributes {
  /**
   * The memory device. One module's SPD can span two records.
   */
  associated_handle?: string;
  /**
   * Where these bytes start in the module's SPD.
   */
  spd_offset_bytes?: number;
  /**
   * How many there are.
   */
  spd_size_bytes?: number;
  /**
   * The bytes, which hold the module's serial number.
   */
  spd?: string;
  /**
   * The kind of memory.
   */
  memory_type?: "DDR2" | "FB-DIMM" | "DDR3" | "DDR4" | "Soldered DDR3 or LPDDR3" | null;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Apple Processor Type
 */
export interface AppleProcessorType {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 131;
  /**
   * The layout of `attributes`.
   */
  kind: "apple_processor_type";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: AppleProcessorTypeAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface AppleProcessorTypeAttributes {
  /**
   * The variant within the class.
   */
  variant?: number;
  /**
   * The line of processors.
   */
  class?:
    | "Core"
    | "Core 2"
    | "Xeon (Penryn)"
    | "Xeon (Nehalem)"
    | "Core i5"
    | "Core i7"
    | "Core i3"
    | "Xeon E5"
    | "Core M"
    | "Core m3"
    | "Core m5"
    | "Core m7"
    | "Xeon W"
    | "Core i9"
    | null;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Apple Processor Bus Speed
 */
export interface AppleProcessorBusSpeed {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 132;
  /**
   * The layout of `attributes`.
   */
  kind: "apple_processor_bus_speed";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: AppleProcessorBusSpeedAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface AppleProcessorBusSpeedAttributes {
  /**
   * The speed of the processor's interconnect.
   */
  bus_speed_mts?: number | null;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Apple Platform Features
 */
export interface ApplePlatformFeatures {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 133;
  /**
   * The layout of `attributes`.
   */
  kind: "apple_platform_features";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: ApplePlatformFeaturesAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface ApplePlatformFeaturesAttributes {
  /**
   * All the bits, as a number.
   */
  feature_bits?: string;
  /**
   * Whether the memory is soldered to the board.
   */
  soldered_memory?: boolean;
  /**
   * Whether there is a GPU without outputs.
   */
  headless_gpu?: boolean;
  /**
   * Whether the host manages power.
   */
  host_power_management?: boolean;
  /**
   * Whether it chimes when power is plugged in.
   */
  power_chime?: boolean;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Apple SMC
 */
export interface AppleSmc {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 134;
  /**
   * The layout of `attributes`.
   */
  kind: "apple_smc";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: AppleSmcAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface AppleSmcAttributes {
  /**
   * The version of the system management controller, or its bytes in hexadecimal.
   */
  version?: string | null;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Dell BIOS Flags
 */
export interface DellBiosFlags {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 177;
  /**
   * The layout of `attributes`.
   */
  kind: "dell_bios_flags";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: DellBiosFlagsAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface DellBiosFlagsAttributes {
  /**
   * Whether the firmware can be called through ACPI WMI.
   */
  acpi_wmi_supported?: boolean;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Dell Hotkeys
 */
export interface DellHotkeys {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 178;
  /**
   * The layout of `attributes`.
   */
  kind: "dell_hotkeys";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: DellHotkeysAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface DellHotkeysAttributes {
  /**
   * The special keys.
   */
  hotkey_mappings?: {
    /**
     * What the keyboard sends.
     */
    scancode: string;
    /**
     * What it means.
     */
    keycode: string;
  }[];
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Dell Indexed I/O Access
 */
export interface DellIndexedIoAccess {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 212;
  /**
   * The layout of `attributes`.
   */
  kind: "dell_indexed_io_access";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: DellIndexedIoAccessAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface DellIndexedIoAccessAttributes {
  /**
   * The port that selects a byte.
   */
  index_port?: string;
  /**
   * The port that reads or writes it.
   */
  data_port?: string;
  /**
   * The kind of checksum.
   */
  type?: "Word Checksum" | "Byte Checksum" | "CRC Checksum" | "Negative Word Checksum" | null;
  /**
   * The first byte that the checksum covers.
   */
  checked_range_start_index?: string;
  /**
   * The last byte that it covers.
   */
  checked_range_end_index?: string;
  /**
   * Where the checksum is.
   */
  check_value_index?: string;
  /**
   * The settings in this storage.
   */
  tokens?: {
    /**
     * The token.
     */
    id: string;
    /**
     * The index of its byte.
     */
    location: string;
    /**
     * The bits that activating it keeps.
     */
    and_mask: string;
    /**
     * The bits that activating it sets.
     */
    or_mask: string;
  }[];
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Dell Token Interface
 */
export interface DellTokenInterface {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 218;
  /**
   * The layout of `attributes`.
   */
  kind: "dell_token_interface";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: DellTokenInterfaceAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface DellTokenInterfaceAttributes {
  /**
   * The port that starts a call.
   */
  command_io_address?: string;
  /**
   * The value to write to it.
   */
  command_io_code?: string;
  /**
   * The classes of call that the firmware knows.
   */
  supported_command_classes_bitmap?: string;
  /**
   * The settings that calls can change.
   */
  tokens?: {
    /**
     * The token.
     */
    id: string;
    /**
     * The setting that it belongs to.
     */
    location: string;
    /**
     * The value that activating it stores.
     */
    value: string;
  }[];
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Dell Revisions and IDs
 */
export interface DellRevisionsAndIds {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 208;
  /**
   * The layout of `attributes`.
   */
  kind: "dell_revisions_and_ids";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: DellRevisionsAndIdsAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface DellRevisionsAndIdsAttributes {
  /**
   * The version of Dell's additions to SMBIOS.
   */
  extensions_version?: string;
  /**
   * Dell's number for the model.
   */
  system_id?: string | null;
  /**
   * The revision of the board.
   */
  hardware_revision?: number;
  /**
   * When the machine was made, as written.
   */
  manufacture_date?: string | null;
  /**
   * The same date as YYYY-MM-DD, or null if it cannot be read as one.
   */
  manufacture_date_iso?: string | null;
  /**
   * When it was first switched on, as written.
   */
  first_power_on_date?: string | null;
  /**
   * The same date as YYYY-MM-DD, or null if it cannot be read as one.
   */
  first_power_on_date_iso?: string | null;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Dell Parallel Port
 */
export interface DellParallelPort {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 209;
  /**
   * The layout of `attributes`.
   */
  kind: "dell_parallel_port";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: DellParallelPortAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface DellParallelPortAttributes {
  /**
   * The port's I/O address.
   */
  base_address?: string | null;
  /**
   * Its interrupt.
   */
  irq?: number;
  /**
   * Its plug.
   */
  connector?: "Other" | "DB-25 female" | "DB-25 male" | "Centronics" | "Mini-Centronics" | "Proprietary" | null;
  /**
   * The meaning of the plug's pins.
   */
  pin_out?: "Other" | "XT/AT" | "PS/2" | "IEEE 1284" | "Proprietary" | null;
  /**
   * The modes that it supports.
   */
  capabilities?: ("XT/AT" | "PS/2" | "ECP" | "EPP" | "DMA")[];
  /**
   * How the port is protected.
   */
  security?: "Other" | "None" | "External interface locked" | "External interface enabled" | "Boot bypass" | null;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Dell Serial Port
 */
export interface DellSerialPort {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 210;
  /**
   * The layout of `attributes`.
   */
  kind: "dell_serial_port";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: DellSerialPortAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface DellSerialPortAttributes {
  /**
   * The port's I/O address.
   */
  base_address?: string | null;
  /**
   * Its interrupt.
   */
  irq?: number;
  /**
   * Its plug.
   */
  connector?:
    "Other" | "DB-9 male" | "DB-9 female" | "DB-25 male" | "DB-25 female" | "RJ-11" | "RJ-45" | "Proprietary" | null;
  /**
   * The chip that it is compatible with.
   */
  uart?: "Other" | "XT/AT" | "16450" | "16550" | "16550A" | null;
  /**
   * Its highest speed.
   */
  maximum_speed_bps?: number | null;
  /**
   * How the port is protected.
   */
  security?: "Other" | "None" | "External interface locked" | "External interface enabled" | "Boot bypass" | null;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * HPE ProLiant Other ROM Info
 */
export interface HpeOtherRomInfo {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 193;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_other_rom_info";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeOtherRomInfoAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeOtherRomInfoAttributes {
  /**
   * The version of the backup firmware.
   */
  redundant_rom_version?: string | null;
  /**
   * The file of an OEM's firmware.
   */
  oem_rom_binary_filename?: string | null;
  /**
   * When it was built.
   */
  oem_rom_binary_build_date?: string | null;
  /**
   * The same date as YYYY-MM-DD, or null if it cannot be read as one.
   */
  oem_rom_binary_build_date_iso?: string | null;
}
/**
 * HPE ProLiant Super IO Enable/Disable Indicator
 */
export interface HpeSuperIoIndicator {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 194;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_super_io_indicator";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeSuperIoIndicatorAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeSuperIoIndicatorAttributes {
  /**
   * Whether the first serial port is enabled.
   */
  serial_port_a?: boolean;
  /**
   * Whether the second serial port is enabled.
   */
  serial_port_b?: boolean;
  /**
   * Whether the parallel port is enabled.
   */
  parallel_port?: boolean;
  /**
   * Whether the floppy port is enabled.
   */
  floppy_disk_port?: boolean;
  /**
   * Whether the virtual serial port is enabled.
   */
  virtual_serial_port?: boolean;
}
/**
 * HPE ProLiant Server System ID
 */
export interface HpeServerSystemId {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 195;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_server_system_id";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeServerSystemIdAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeServerSystemIdAttributes {
  /**
   * The server's system ID.
   */
  server_system_id?: string | null;
  /**
   * The platform's two ID bytes, in decimal.
   */
  platform_id?: string;
}
/**
 * HPE Processor Specific Information
 */
export interface HpeProcessorSpecificInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 197;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_processor_specific_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeProcessorSpecificInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeProcessorSpecificInformationAttributes {
  /**
   * The processor.
   */
  associated_handle?: string;
  /**
   * The processor's APIC ID.
   */
  apic_id?: number;
  /**
   * Whether it is the bootstrap processor.
   */
  bsp?: boolean;
  /**
   * Whether it is in x2APIC mode.
   */
  x2apic?: boolean;
  /**
   * Whether it supports advanced thermal margining.
   */
  advanced_thermal_margining?: boolean;
  /**
   * The slot of its processor board.
   */
  physical_slot?: number | null;
  /**
   * Its socket, as printed on the board.
   */
  physical_socket?: number | null;
  /**
   * Its rated power.
   */
  maximum_power_mw?: number | null;
  /**
   * Its x2APIC ID.
   */
  x2apic_id?: string;
  /**
   * Its unique 64-bit number.
   */
  uuid?: string | null;
  /**
   * The speed of the links between processors.
   */
  interconnect_speed_mts?: number | null;
  /**
   * Intel's specification number.
   */
  qdf_s_spec?: string | null;
}
/**
 * HPE ProLiant CPU Microcode Patch Support Info
 */
export interface HpeCpuMicrocodePatchSupport {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 199;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_cpu_microcode_patch_support";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeCpuMicrocodePatchSupportAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeCpuMicrocodePatchSupportAttributes {
  /**
   * The microcode that the firmware carries.
   */
  patches?: {
    /**
     * The processors that the patch is for. Null if the table's processors have no known ID format.
     */
    cpu_id?: {
      /**
       * Intel x86: the processor type.
       */
      type?: number;
      /**
       * x86: the family, with its extension.
       */
      family?: number;
      /**
       * 80386: the major stepping.
       */
      major_stepping?: number;
      /**
       * 80386: the minor stepping.
       */
      minor_stepping?: number;
      /**
       * x86: the model, with its extension.
       */
      model?: number;
      /**
       * x86: the stepping.
       */
      stepping?: number;
      /**
       * Arm: who designed the core.
       */
      implementor?: string;
      /**
       * Arm: the major revision.
       */
      variant?: string;
      /**
       * Arm: the architecture code.
       */
      architecture?: number;
      /**
       * Arm: the part number of the core.
       */
      part?: string;
      /**
       * Arm: the minor revision.
       */
      revision?: number;
      /**
       * Arm SoC: the JEP-106 bank of its maker.
       */
      jep106_bank?: string;
      /**
       * Arm SoC: its maker's code in that bank.
       */
      manufacturer?: string;
      /**
       * Arm SoC: its ID.
       */
      soc_id?: string;
      /**
       * LoongArch: the processor's identity.
       */
      processor_identity?: string;
    } | null;
    /**
     * The same ID as it is stored.
     */
    raw_cpu_id?: string;
    /**
     * The patch's date.
     */
    date?: string;
    /**
     * The same date as YYYY-MM-DD, or null if it cannot be read as one.
     */
    date_iso?: string | null;
    /**
     * The patch's revision.
     */
    patch?: string;
  }[];
}
/**
 * HPE DIMM Location Record
 */
export interface HpeDimmLocation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 202;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_dimm_location";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeDimmLocationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeDimmLocationAttributes {
  /**
   * The memory device.
   */
  associated_memory_record?: string;
  /**
   * The memory board that has the slot.
   */
  board_number?: number | null;
  /**
   * Whether the slot is on the system board, which has no number.
   */
  on_system_board?: boolean;
  /**
   * The slot's number.
   */
  dimm_number?: number;
  /**
   * The processor that owns the slot.
   */
  processor_number?: number | null;
  /**
   * The slot's number in ACPI.
   */
  logical_dimm_number?: number;
  /**
   * The module's device path.
   */
  uefi_device_path?: string | null;
  /**
   * The module's structured name.
   */
  uefi_device_name?: string | null;
  /**
   * The module's name.
   */
  device_name?: string | null;
  /**
   * The slot's controller.
   */
  memory_controller_number?: number | null;
  /**
   * The slot's channel.
   */
  memory_channel_number?: number | null;
  /**
   * The slot's number for the Innovation Engine.
   */
  ie_dimm_number?: number;
  /**
   * The slot's PLDM sensor for the Innovation Engine.
   */
  ie_pldm_id?: number;
  /**
   * Who made the module, from its SPD.
   */
  vendor_id?: string | null;
  /**
   * An NVDIMM's product ID.
   */
  device_id?: string | null;
  /**
   * Who made an NVDIMM's controller.
   */
  controller_manufacturer_id?: {
    /**
     * JEP-106 bank, from 1.
     */
    bank: number;
    /**
     * JEP-106 code in that bank, with its parity bit.
     */
    code: string;
  } | null;
  /**
   * That controller's product ID.
   */
  controller_product_id?: string | null;
  /**
   * The slot's place in the best order of filling.
   */
  best_interleave?: number | null;
  /**
   * HPE's part number for the module.
   */
  part_number?: string | null;
  /**
   * The slot's place in its channel.
   */
  dimm_index?: number;
}
/**
 * HPE Device Correlation Record
 */
export interface HpeDeviceCorrelation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 203;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_device_correlation";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeDeviceCorrelationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeDeviceCorrelationAttributes {
  /**
   * The slot or onboard device.
   */
  associated_device_record?: string | null;
  /**
   * The device's SMBus segment.
   */
  associated_smbus_record?: string | null;
  /**
   * Whether a PCI device is there.
   */
  pci_device_present?: boolean;
  /**
   * The PCI vendor.
   */
  pci_vendor_id?: string;
  /**
   * The PCI device.
   */
  pci_device_id?: string;
  /**
   * The PCI subsystem's vendor.
   */
  pci_sub_vendor_id?: string;
  /**
   * The PCI subsystem.
   */
  pci_sub_device_id?: string;
  /**
   * The PCI class.
   */
  pci_class_code?: string;
  /**
   * The PCI subclass.
   */
  pci_sub_class_code?: string;
  /**
   * The device above this one.
   */
  parent_handle?: string | null;
  /**
   * How the device relates to others.
   */
  flags?: {
    /**
     * The attribute's own value.
     */
    value: string;
    /**
     * Whether it is a peer in a bifurcated slot.
     */
    peer_bifurcated_device?: boolean;
    /**
     * Whether it is an upstream device.
     */
    upstream_device?: boolean;
  };
  /**
   * The kind of device.
   */
  device_type?:
    | "Flexible LOM"
    | "Embedded LOM"
    | "NIC in a Slot"
    | "Storage Controller"
    | "Smart Array Storage Controller"
    | "USB Hard Disk"
    | "Other PCI Device"
    | "RAM Disk"
    | "Firmware Volume"
    | "UEFI Shell"
    | "Generic UEFI USB Boot Entry"
    | "Dynamic Smart Array Controller"
    | "File"
    | "NVME Hard Drive"
    | "NVDIMM"
    | "Embedded GPU"
    | null;
  /**
   * Where it is.
   */
  device_location?:
    | "Embedded"
    | "iLO Virtual Media"
    | "Front USB Port"
    | "Rear USB Port"
    | "Internal USB"
    | "Internal SD Card"
    | "Internal Virtual USB (Embedded NAND)"
    | "Embedded SATA Port"
    | "Embedded Smart Array"
    | "PCI Slot"
    | "RAM Memory"
    | "USB"
    | "Dynamic Smart Array Controller"
    | "URL"
    | "NVMe Drive Bay"
    | "NVDIMM Processor"
    | "NVDIMM Board"
    | "NVMe Riser"
    | "NVDIMM Name Space"
    | "VROC SATA"
    | "VROC NVMe"
    | null;
  /**
   * Its number among its kind.
   */
  device_instance?: number;
  /**
   * Its port or drive number.
   */
  device_sub_instance?: number;
  /**
   * Its bay.
   */
  bay?: number | null;
  /**
   * Whether the firmware asks that this number not be shown.
   */
  bay_hidden?: boolean;
  /**
   * Its enclosure.
   */
  enclosure?: number | null;
  /**
   * Whether the firmware asks that this number not be shown.
   */
  enclosure_hidden?: boolean;
  /**
   * Its UEFI device path.
   */
  device_path?: string | null;
  /**
   * Its UEFI structured name.
   */
  structured_name?: string | null;
  /**
   * Its name.
   */
  device_name?: string | null;
  /**
   * Its location, in words.
   */
  uefi_location?: string | null;
  /**
   * The physical slot of a peer in a bifurcated slot.
   */
  associated_real_phys_handle?: string | null;
  /**
   * Its part number.
   */
  pci_part_number?: string | null;
  /**
   * Its serial number.
   */
  serial_number?: string | null;
  /**
   * Its PCI segment.
   */
  segment_group_number?: string;
  /**
   * Its PCI bus, device and function.
   */
  pci_device?: string;
}
/**
 * HPE ProLiant System/Rack Locator
 */
export interface HpeSystemRackLocator {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 204;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_system_rack_locator";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeSystemRackLocatorAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeSystemRackLocatorAttributes {
  /**
   * The rack that holds the enclosure.
   */
  rack_name?: string | null;
  /**
   * The enclosure that holds the blade.
   */
  enclosure_name?: string | null;
  /**
   * The enclosure's model.
   */
  enclosure_model?: string | null;
  /**
   * The enclosure's serial number.
   */
  enclosure_serial?: string | null;
  /**
   * How many bays the enclosure has.
   */
  enclosure_bays?: number;
  /**
   * The blade's bay.
   */
  server_bay?: string | null;
  /**
   * How many bays the blade takes.
   */
  bays_filled?: number;
}
/**
 * HPE BIOS PXE NIC PCI and MAC Information
 */
export interface HpePxeNicInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 209;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_pxe_nic_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpePxeNicInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpePxeNicInformationAttributes {
  /**
   * The network ports that can boot the server.
   */
  nics?: {
    /**
     * The port's number.
     */
    number?: number;
    /**
     * The port's PCI bus, device and function.
     */
    pci_device?: string | null;
    /**
     * The port's MAC address.
     */
    mac_address?: string | null;
    /**
     * Whether the port exists.
     */
    installed?: boolean;
    /**
     * Whether it exists and is enabled.
     */
    enabled?: boolean;
  }[];
}
/**
 * HPE ProLiant TControl Information
 */
export interface HpeTcontrolInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 211;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_tcontrol_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeTcontrolInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeTcontrolInformationAttributes {
  /**
   * The processor.
   */
  associated_processor_handle?: string;
  /**
   * The processor's fan control set point.
   */
  tcontrol_value?: number | null;
}
/**
 * HPE 64-bit CRU Information
 */
export interface HpeCruInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 212;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_cru_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeCruInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeCruInformationAttributes {
  /**
   * The signature of the firmware's service routines.
   */
  signature?: string;
  /**
   * The signature as four characters, if it is printable.
   */
  signature_text?: string | null;
  /**
   * Their entry point.
   */
  physical_address?: string;
  /**
   * Their size.
   */
  length_bytes?: number;
}
/**
 * HPE Version Indicator
 */
export interface HpeVersionIndicator {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 216;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_version_indicator";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeVersionIndicatorAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeVersionIndicatorAttributes {
  /**
   * What the firmware is for.
   */
  firmware_type?:
    | "System ROM"
    | "Redundant System ROM"
    | "System ROM Bootblock"
    | "Power Management Controller Firmware"
    | "Power Management Controller Firmware Bootloader"
    | "SL Chassis Firmware"
    | "SL Chassis Firmware Bootloader"
    | "Hardware PAL/CPLD"
    | "SPS Firmware (ME Firmware)"
    | "SL Chassis PAL/CPLD"
    | "Compatibility Support Module (CSM)"
    | "APML"
    | "Smart Storage Battery (Megacell) Firmware"
    | "Trusted Module (TPM or TCM) Firmware Version"
    | "NVMe Backplane Firmware"
    | "Intelligent Provisioning"
    | "SPI Descriptor Version"
    | "Innovation Engine Firmware (IE Firmware)"
    | "UMB Backplane Firmware"
    | "Embedded Diagnostics"
    | "EL Chassis Abstraction Revision"
    | "EL Chassis Firmware Revision"
    | "EL Chassis PAL/CPLD"
    | "EL Cartride Abstraction Revision"
    | "Embedded Video Controller"
    | "PCIe Riser Programmable Logic Device"
    | "PCIe cards that contain a CPLD"
    | "Intel NVMe VROC"
    | "Intel SATA VROC"
    | "Intel SPS Firmware"
    | "Secondary System Programmable Logic Device"
    | "CPU Mezzanine Board CPLD"
    | "Intel Artic Sound -M Accelerator Models Firmware"
    | "Ampere System Control Processor (SCP - PMPro+SMPro)"
    | "Intel CFR information"
    | "OCP cards"
    | "DC-SCM CPLD"
    | "Power Distribution Board CPLD"
    | "PCIe Switch Board CPLD"
    | "Sideband Board CPLD"
    | "PCIe Riser MCU Firmware"
    | "PCIe Switch Board Firmware"
    | "Power Supply Firmware"
    | "BMC Firmware"
    | null;
  /**
   * Its name.
   */
  firmware_name_string?: string | null;
  /**
   * Its version, as the firmware writes it.
   */
  firmware_version_string?: string | null;
  /**
   * Its version, from the binary form.
   */
  version_data?: string | null;
  /**
   * Tells firmware of the same type apart.
   */
  unique_id?: string | null;
}
/**
 * HPE ProLiant Information
 */
export interface HpeProliantInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 219;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_proliant_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeProliantInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeProliantInformationAttributes {
  /**
   * Bits for power management.
   */
  power_features?: string;
  /**
   * Bits for the Omega features.
   */
  omega_features?: string;
  /**
   * Bits for other features.
   */
  misc_features?: {
    /**
     * The attribute's own value.
     */
    value: string;
    /**
     * Whether the iCRU is supported.
     */
    icru?: boolean;
    /**
     * Whether UEFI is supported.
     */
    uefi?: boolean;
  };
}
/**
 * HPE BIOS iSCSI NIC PCI and MAC Information
 */
export interface HpeIscsiNicInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 221;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_iscsi_nic_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeIscsiNicInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeIscsiNicInformationAttributes {
  /**
   * The network ports that can boot the server.
   */
  nics?: {
    /**
     * The port's number.
     */
    number?: number;
    /**
     * The port's PCI bus, device and function.
     */
    pci_device?: string | null;
    /**
     * The port's MAC address.
     */
    mac_address?: string | null;
    /**
     * Whether the port exists.
     */
    installed?: boolean;
    /**
     * Whether it exists and is enabled.
     */
    enabled?: boolean;
  }[];
}
/**
 * HPE Trusted Module (TPM or TCM) Status
 */
export interface HpeTrustedModuleStatus {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 224;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_trusted_module_status";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeTrustedModuleStatusAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeTrustedModuleStatusAttributes {
  /**
   * Whether there is a module, and whether it is enabled.
   */
  status?: {
    /**
     * Whether there is a module.
     */
    present: boolean;
    /**
     * Whether it is enabled.
     */
    enabled: boolean;
  } | null;
  /**
   * Whether option ROMs are measured.
   */
  option_rom_measuring?: boolean;
  /**
   * Whether it is hidden from the operating system.
   */
  hidden?: boolean;
  /**
   * Why it is disabled.
   */
  disable_reason?: "User Disabled" | "Error Condition" | null;
  /**
   * What failed.
   */
  error_condition?: "Self-Test" | null;
  /**
   * The kind of module.
   */
  type?: "TPM 1.2" | "TPM 2.0" | "Intel PTT fTPM" | null;
  /**
   * Whether it has the standard algorithms.
   */
  standard_algorithm_supported?: boolean;
  /**
   * Whether it has the Chinese algorithms.
   */
  chinese_algorithm_supported?: boolean;
  /**
   * How it is fitted.
   */
  trusted_module_attributes?:
    "Pluggable and Optional" | "Pluggable but Standard" | "Soldered Down on System Board" | null;
  /**
   * Whether it is certified.
   */
  fips_certification?: "Not FIPS Certified" | "FIPS Certified" | null;
  /**
   * The version of its firmware.
   */
  associated_handle?: string;
  /**
   * The chip.
   */
  chip_identifier?:
    | "None"
    | "STMicroGen10 TPM"
    | "Intel firmware TPM (PTT)"
    | "Nationz TPM"
    | "STMicroGen10 Plus TPM"
    | "STMicroGen11 TPM"
    | "STMicroGen12 TPM"
    | null;
}
/**
 * HPE Physical Attribute Information
 */
export interface HpePhysicalAttributeInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 226;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_physical_attribute_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpePhysicalAttributeInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpePhysicalAttributeInformationAttributes {
  /**
   * The hardware's own UUID, where type 1 has a virtual one.
   */
  uuid?: string | null;
  /**
   * Only beside a null UUID: true if one can be set (all bytes FFh), false if not (all bytes 00h).
   */
  uuid_settable?: boolean;
  /**
   * The hardware's own serial number.
   */
  serial_number?: string | null;
}
/**
 * HPE Reserved Memory Location
 */
export interface HpeReservedMemoryLocation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 229;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_reserved_memory_location";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeReservedMemoryLocationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeReservedMemoryLocationAttributes {
  /**
   * The areas of memory that the firmware keeps for itself.
   */
  memory_locations?: {
    /**
     * What the area is for.
     */
    signature?: string | null;
    /**
     * Where it starts.
     */
    physical_address?: string;
    /**
     * Its size.
     */
    size_bytes?: number | null;
  }[];
}
/**
 * HPE Power Supply Information
 */
export interface HpePowerSupplyInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 230;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_power_supply_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpePowerSupplyInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpePowerSupplyInformationAttributes {
  /**
   * The power supply.
   */
  associated_handle?: string;
  /**
   * Who really made the supply.
   */
  manufacturer?: string | null;
  /**
   * The supply's revision.
   */
  revision?: string | null;
  /**
   * How its FRU data is reached.
   */
  access_method?: "IPMI I2C" | "iLO" | "Chassis Manager" | null;
  /**
   * The bus of its FRU data.
   */
  i2c_bus_number?: number;
  /**
   * The iLO segment of its FRU data.
   */
  i2c_segment_number?: number;
  /**
   * The 7-bit address of its FRU data.
   */
  i2c_address?: string;
}
/**
 * HPE DIMM Attributes Record
 */
export interface HpeDimmAttributes {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 232;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_dimm_attributes";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeDimmAttributesAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeDimmAttributesAttributes {
  /**
   * The memory device.
   */
  associated_handle?: string;
  /**
   * What kind of module it is.
   */
  attributes?: {
    /**
     * The attribute's own value.
     */
    value: string;
    /**
     * Whether it is HPE SmartMemory.
     */
    hpe_smart_memory?: boolean | null;
    /**
     * Whether it is load-reduced.
     */
    load_reduced_dimm_installed?: boolean;
    /**
     * Whether it is HPE Standard Memory.
     */
    hpe_standard_memory_installed?: boolean;
  };
  /**
   * The lowest voltage that it works at.
   */
  minimum_voltage_mv?: number | null;
  /**
   * Voltage in use.
   */
  configured_voltage_mv?: number | null;
  /**
   * Why the module is not used. Absent if it is.
   */
  map_out_reason?: {
    /**
     * The attribute's own value.
     */
    value: string;
    /**
     * Whether it breaks the rules of filling.
     */
    configuration_error?: boolean;
    /**
     * Whether it failed its training.
     */
    training_error?: boolean;
  };
  /**
   * Whether its contents are encrypted.
   */
  encryption_status?: "Not Encrypted" | "Encrypted" | "Not Supported" | null;
}
/**
 * HPE BIOS PXE NIC PCI and MAC Information
 */
export interface HpeExtendedPxeNicInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 233;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_extended_pxe_nic_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeExtendedPxeNicInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeExtendedPxeNicInformationAttributes {
  /**
   * The network ports that can boot the server.
   */
  nics?: {
    /**
     * The port's number.
     */
    number?: number;
    /**
     * The port's PCI bus, device and function.
     */
    pci_device?: string | null;
    /**
     * The port's MAC address.
     */
    mac_address?: string | null;
    /**
     * Whether the port exists.
     */
    installed?: boolean;
    /**
     * Whether it exists and is enabled.
     */
    enabled?: boolean;
  }[];
  /**
   * The port's device path.
   */
  uefi_device_path?: string | null;
}
/**
 * HPE HDD Backplane FRU Information
 */
export interface HpeHddBackplaneFruInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 236;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_hdd_backplane_fru_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeHddBackplaneFruInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeHddBackplaneFruInformationAttributes {
  /**
   * Where the backplane's FRU data is.
   */
  fru_i2c_address?: {
    /**
     * The 7-bit address.
     */
    address: string;
    /**
     * The byte as it is stored.
     */
    raw: string;
  };
  /**
   * The drive cage.
   */
  box_number?: number;
  /**
   * The backplane's ID.
   */
  nvram_id?: string;
  /**
   * The expander's world-wide ID.
   */
  sas_expander_wwid?: string;
  /**
   * How many bays it has.
   */
  total_sas_bays?: number;
  /**
   * The bays behind address A0h.
   */
  a0_bay_count?: number;
  /**
   * The bays behind address A2h.
   */
  a2_bay_count?: number;
  /**
   * The backplane's name.
   */
  backplane_name?: string | null;
}
/**
 * HPE DIMM Vendor Information
 */
export interface HpeDimmVendorInformation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 237;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_dimm_vendor_information";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeDimmVendorInformationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeDimmVendorInformationAttributes {
  /**
   * The memory device.
   */
  associated_handle?: string;
  /**
   * Who really made the module.
   */
  dimm_manufacturer?: string | null;
  /**
   * Their part number.
   */
  dimm_manufacturer_part_number?: string | null;
  /**
   * Their serial number.
   */
  dimm_vendor_serial_number?: string | null;
  /**
   * The week when it was made, such as 2021-W07.
   */
  dimm_manufacture_date?: string;
}
/**
 * HPE ProLiant USB Port Connector Correlation Record
 */
export interface HpeUsbPortConnectorCorrelation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 238;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_usb_port_connector_correlation";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeUsbPortConnectorCorrelationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeUsbPortConnectorCorrelationAttributes {
  /**
   * The port's connector.
   */
  associated_handle?: string;
  /**
   * The port's controller, with its segment where the record has one.
   */
  pci_device?: string;
  /**
   * Where the port is.
   */
  location?:
    | "Internal"
    | "Front of Server"
    | "Rear of Server"
    | "Embedded internal SD Card"
    | "iLO USB"
    | "USB Hub for NAND Controller"
    | "Debug Port"
    | "OCP USB"
    | null;
  /**
   * Whether the port is shared with the iLO.
   */
  management_port?: "Not Shared" | "Shared with physical switch" | "Shared with automatic control" | null;
  /**
   * Its number at that location.
   */
  port_instance?: number;
  /**
   * The port of the hub that it hangs on.
   */
  parent_hub_port_instance?: number | null;
  /**
   * The fastest USB that it supports.
   */
  port_speed_capability?: "USB 1.1 Full Speed" | "USB 2.0 High Speed" | "USB 3.0 Super Speed" | null;
  /**
   * Its UEFI device path.
   */
  device_path?: string | null;
}
/**
 * HPE USB Device Correlation Record
 */
export interface HpeUsbDeviceCorrelation {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 239;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_usb_device_correlation";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeUsbDeviceCorrelationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeUsbDeviceCorrelationAttributes {
  /**
   * The device's port.
   */
  associated_handle?: string;
  /**
   * The USB vendor.
   */
  usb_vendor_id?: string;
  /**
   * Whether the embedded reader holds a card.
   */
  embedded_sd_card?: boolean;
  /**
   * The device's class.
   */
  usb_class?: "Mass Storage" | "HUB" | null;
  /**
   * The code, for a device that is neither storage nor a hub.
   */
  usb_class_code?: string;
  /**
   * The device's subclass.
   */
  usb_sub_class?:
    | "SCSI command set not reported"
    | "RBC"
    | "ATAPI"
    | "Obsolete"
    | "UFI"
    | "SCSI"
    | "LSD FS"
    | "IEEE 1667"
    | "Vendor Specific"
    | null;
  /**
   * The code, for a device that is neither storage nor a hub.
   */
  usb_sub_class_code?: string;
  /**
   * The device's protocol.
   */
  usb_protocol?:
    | "CBI w/ completion interrupt"
    | "CBI w/o completion interrupt"
    | "Obsolete"
    | "Bulk-Only"
    | "UAS"
    | "Vendor Specific"
    | null
    | "Full Speed"
    | "Hi-Speed w/ single TT"
    | "Hi-Speed w/ multiple TT";
  /**
   * The code, for a device that is neither storage nor a hub.
   */
  usb_protocol_code?: string;
  /**
   * The USB product.
   */
  usb_product_id?: string;
  /**
   * A storage device's size, taking the record's megabytes as MiB.
   */
  usb_capacity_bytes?: number | null;
  /**
   * Its UEFI device path.
   */
  uefi_device_path?: string | null;
  /**
   * Its UEFI structured name.
   */
  uefi_device_name?: string | null;
  /**
   * Its name.
   */
  device_name?: string | null;
  /**
   * Its location, in words.
   */
  device_location?: string | null;
}
/**
 * HPE ProLiant Inventory Record
 */
export interface HpeInventory {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 240;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_inventory";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeInventoryAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeInventoryAttributes {
  /**
   * The device that runs this firmware.
   */
  associated_handle?: string;
  /**
   * The version of its package.
   */
  package_version?: string;
  /**
   * Its version.
   */
  version_string?: string | null;
  /**
   * The size of its image.
   */
  image_size_bytes?: number | null;
  /**
   * The attributes that the device defines.
   */
  attributes_defined_set?: {
    /**
     * Whether it can be updated.
     */
    updatable?: boolean;
    /**
     * Whether an update needs a reset.
     */
    reset_required?: boolean;
    /**
     * Whether an update must be signed.
     */
    authentication_required?: boolean;
    /**
     * Whether it is the running image.
     */
    in_use?: boolean;
    /**
     * Whether it is a UEFI image.
     */
    uefi_image?: boolean;
  };
  /**
   * The oldest version that it can be rolled back to.
   */
  lowest_supported_version?: string | null;
}
/**
 * HPE ProLiant Hard Drive Inventory Record
 */
export interface HpeHardDriveInventory {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 242;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_hard_drive_inventory";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeHardDriveInventoryAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeHardDriveInventoryAttributes {
  /**
   * The drive's device.
   */
  associated_handle?: string;
  /**
   * The kind of drive.
   */
  hard_drive_type?: "Undetermined" | "NVMe SSD" | "SATA" | "SAS" | "SATA SSD" | "NVMe Manged by VROC/VMD" | null;
  /**
   * The drive's unique ID.
   */
  id?: string;
  /**
   * The drive's size.
   */
  capacity_bytes?: number | null;
  /**
   * How long it has been powered on, in whole hours.
   */
  power_on_seconds?: number | null;
  /**
   * The power that it draws.
   */
  power_wattage_mw?: number | null;
  /**
   * Physical package.
   */
  form_factor?:
    | '3.5" form factor'
    | '2.5" form factor'
    | '1.8" form factor'
    | 'Less than 1.8" form factor'
    | "mSATA"
    | "M.2"
    | "MicroSSD"
    | "CFast"
    | "EDSFF Unknown"
    | "EDSFF 1U Short"
    | "EDSFF 1U Long"
    | "EDSFF E3 Short"
    | "EDSFF E3 Long"
    | null;
  /**
   * The drive's health.
   */
  health_status?: "OK" | "Warning" | "Critical" | null;
  /**
   * The drive's serial number.
   */
  serial_number?: string | null;
  /**
   * The drive's model.
   */
  model_number?: string | null;
  /**
   * The version of its firmware.
   */
  firmware_revision?: string | null;
  /**
   * Where the drive sits.
   */
  location?: string | null;
  /**
   * Whether its contents are encrypted.
   */
  encryption_status?: "Not Encrypted" | "Encrypted" | "Not Supported" | null;
  /**
   * The size of a logical block.
   */
  block_size_bytes?: number;
  /**
   * How fast it spins. Absent for a solid-state drive.
   */
  rotational_speed_rpm?: number;
  /**
   * The speed of its link.
   */
  negotiated_speed_gbps?: number | null;
  /**
   * The fastest link that it supports.
   */
  capable_speed_gbps?: number | null;
}
/**
 * HPE DIMM Current Configuration
 */
export interface HpeDimmCurrentConfiguration {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 244;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_dimm_current_configuration";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeDimmCurrentConfigurationAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeDimmCurrentConfigurationAttributes {
  /**
   * The memory device.
   */
  associated_handle?: string;
  /**
   * The region of the module that this describes.
   */
  region_id?: number;
  /**
   * How the region is used.
   */
  persistence_type?: "Volatile" | "Byte Accessible" | "Block I/O" | null;
  /**
   * The region's size.
   */
  size_bytes?: number | null;
  /**
   * Whether it has a passphrase.
   */
  passphrase_enabled?: boolean;
  /**
   * The interleave set that it is in.
   */
  interleave_set_index?: number | null;
  /**
   * How many modules that set has.
   */
  interleave_dimm_count?: number;
  /**
   * The state of that set.
   */
  interleave_set_health?: "Healthy" | "DIMM Missing" | "Config Inactive" | "SPA Missing" | "New Goal" | "Locked" | null;
}
/**
 * HPE ProLiant Extension Board Inventory Record
 */
export interface HpeExtensionBoardInventory {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 245;
  /**
   * The layout of `attributes`.
   */
  kind: "hpe_extension_board_inventory";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: HpeExtensionBoardInventoryAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface HpeExtensionBoardInventoryAttributes {
  /**
   * The kind of board.
   */
  board_type?: "PCIe Riser" | "PCIe Riser (MHS Platform)" | null;
  /**
   * Where the riser sits.
   */
  riser_position?: "Primary" | "Secondary" | "Tertiary" | "Quaternary" | "Front" | null;
  /**
   * The riser's model number.
   */
  riser_id?: number;
  /**
   * The version of its logic; a beta starts with B.
   */
  cpld_version?: string;
  /**
   * The riser's name.
   */
  riser_name?: string | null;
  /**
   * The version of its firmware.
   */
  firmware_version?: string;
  /**
   * Whether older firmware can be installed.
   */
  downgradable?: boolean;
  /**
   * How many slots it has.
   */
  slot_count?: number;
  /**
   * The IDs of its slots.
   */
  slot_ids?: string[];
}
/**
 * Intel AMT
 */
export interface IntelAmt {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 130;
  /**
   * The layout of `attributes`.
   */
  kind: "intel_amt";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: IntelAmtAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface IntelAmtAttributes {
  /**
   * Whether the firmware claims AMT. It often does so wrongly.
   */
  amt_supported?: boolean;
  /**
   * Whether it claims that AMT is on, which is not the same as provisioned.
   */
  amt_enabled?: boolean;
  /**
   * The same for remote disks.
   */
  storage_redirection_enabled?: boolean;
  /**
   * The same for the remote serial port.
   */
  serial_over_lan_enabled?: boolean;
  /**
   * The same for the remote console.
   */
  kvm_enabled?: boolean;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Intel vPro
 */
export interface IntelVpro {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 131;
  /**
   * The layout of `attributes`.
   */
  kind: "intel_vpro";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: IntelVproAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface IntelVproAttributes {
  /**
   * Whether VMX is on.
   */
  vmx_enabled?: boolean;
  /**
   * Whether SMX is on.
   */
  smx_enabled?: boolean;
  /**
   * Whether the processor has TXT.
   */
  txt_capable?: boolean;
  /**
   * Whether TXT is on.
   */
  txt_enabled?: boolean;
  /**
   * Whether the processor has VT-x.
   */
  vt_x_capable?: boolean;
  /**
   * Whether VT-x is on.
   */
  vt_x_enabled?: boolean;
  /**
   * The version of the ME's setup program.
   */
  mebx_version?: string | null;
  /**
   * The PCI address of the chipset's LPC bridge.
   */
  chipset_address?: string | null;
  /**
   * The chipset's PCI device.
   */
  chipset_device_id?: string | null;
  /**
   * Whether the Management Engine answered. If not, its features are absent.
   */
  me_enabled?: boolean;
  /**
   * Whether its firmware controls the fans.
   */
  quiet_system_technology?: boolean;
  /**
   * Whether its firmware has AMT.
   */
  amt?: boolean;
  /**
   * Whether its firmware has AMT's smaller edition.
   */
  standard_manageability?: boolean;
  /**
   * ME 6 to 10: whether its firmware has Anti-Theft.
   */
  anti_theft?: boolean;
  /**
   * Whether the machine is enrolled in it.
   */
  anti_theft_enrolled?: boolean;
  /**
   * Whether its firmware has a remote console.
   */
  kvm?: boolean;
  /**
   * Whether its firmware can wake the machine.
   */
  local_wake_up_timer?: boolean;
  /**
   * As major.minor.hotfix.build. On an Atom it is the version of TXE, which is a series of its own.
   */
  me_version?: string | null;
  /**
   * The PCI address of the wired network device.
   */
  lan_address?: string | null;
  /**
   * Its PCI device.
   */
  lan_device_id?: string | null;
  /**
   * The firmware's own bits, most of which are not published.
   */
  bios_capabilities?: string;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Intel Wi-Fi Marker
 */
export interface IntelWifiMarker {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 133;
  /**
   * The layout of `attributes`.
   */
  kind: "intel_wifi_marker";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: IntelWifiMarkerAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface IntelWifiMarkerAttributes {
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Intel ME Status
 */
export interface IntelMeStatus {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: number;
  /**
   * The layout of `attributes`.
   */
  kind: "intel_me_status";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: IntelMeStatusAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface IntelMeStatusAttributes {
  /**
   * What the Management Engine was doing.
   */
  working_state?:
    | "reset"
    | "initialising"
    | "recovery"
    | "test"
    | "disabled"
    | "normal"
    | "waiting"
    | "in transition"
    | "invalid processor"
    | "halted"
    | null;
  /**
   * Whether it is in manufacturing mode. From ME 16 on: whether the flash descriptor is unlocked.
   */
  manufacturing_mode?: boolean;
  /**
   * Whether its flash partition table is damaged.
   */
  partition_table_bad?: boolean;
  /**
   * Its power state.
   */
  operation_state?:
    "preboot" | "M0 with UMA" | "M0 power-gated" | "M3 without UMA" | "M0 without UMA" | "bring-up" | "error" | null;
  /**
   * Whether it has started.
   */
  initialisation_complete?: boolean;
  /**
   * Whether its loader failed.
   */
  bring_up_loader_failed?: boolean;
  /**
   * Whether its firmware was being updated.
   */
  update_in_progress?: boolean;
  /**
   * The error that it reports.
   */
  error?: "none" | "uncategorised" | "disabled" | "image failure" | "debug failure" | null;
  /**
   * Its mode. `debug` with the state `disabled` is an ME that is switched off.
   */
  operation_mode?:
    | "normal"
    | "debug"
    | "disabled by software"
    | "overridden by jumper"
    | "overridden by message"
    | "enhanced debug"
    | "server firmware"
    | null;
  /**
   * The edition of its firmware.
   */
  edition?: "consumer" | "corporate" | "lite" | null;
  /**
   * Whether Boot Guard's code module ran.
   */
  boot_guard_acm_active?: boolean;
  /**
   * ME 11 to 17: whether the boot is measured.
   */
  boot_guard_measured?: boolean;
  /**
   * ME 11 to 17: whether the boot is verified.
   */
  boot_guard_verified?: boolean;
  /**
   * ME 11 to 17: whether it is switched off. False does not show that it is on.
   */
  boot_guard_disabled?: boolean;
  /**
   * Whether the chipset's fuses can no longer be changed.
   */
  fuses_locked?: boolean;
  /**
   * The registers of each interface to the ME.
   */
  interfaces?: {
    /**
     * `MEI1` to `MEI4`.
     */
    name?: string | null;
    /**
     * Status register 1.
     */
    hfsts1?: string | null;
    /**
     * Status register 2.
     */
    hfsts2?: string | null;
    /**
     * Status register 3.
     */
    hfsts3?: string | null;
    /**
     * Status register 4.
     */
    hfsts4?: string | null;
    /**
     * Status register 5.
     */
    hfsts5?: string | null;
    /**
     * Status register 6.
     */
    hfsts6?: string | null;
  }[];
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Intel Firmware Version Info
 */
export interface IntelFirmwareVersionInfo {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: number;
  /**
   * The layout of `attributes`.
   */
  kind: "intel_firmware_version_info";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: IntelFirmwareVersionInfoAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface IntelFirmwareVersionInfoAttributes {
  /**
   * The parts of the firmware.
   */
  components?: {
    /**
     * The part. `Reference Code - ME` is the firmware's own code, not the ME's.
     */
    name?: string | null;
    /**
     * Its edition or its state, in words.
     */
    text?: string | null;
    /**
     * For the ME, MEBx, the embedded controller and the microcode: as it is usually written.
     */
    version?: string | null;
    /**
     * The first number.
     */
    major?: number | null;
    /**
     * The second number.
     */
    minor?: number | null;
    /**
     * The third number.
     */
    revision?: number | null;
    /**
     * The fourth number.
     */
    build?: number | null;
  }[];
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * ThinkVantage Technologies
 */
export interface LenovoThinkvantageTechnologies {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 131;
  /**
   * The layout of `attributes`.
   */
  kind: "lenovo_thinkvantage_technologies";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: LenovoThinkvantageTechnologiesAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface LenovoThinkvantageTechnologiesAttributes {
  /**
   * The version of the record.
   */
  version?: number;
  /**
   * Whether the firmware has diagnostics.
   */
  diagnostics?: boolean;
}
/**
 * ThinkPad Device Presence Detection
 */
export interface LenovoDevicePresenceDetection {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 135;
  /**
   * The layout of `attributes`.
   */
  kind: "lenovo_device_presence_detection";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: LenovoDevicePresenceDetectionAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface LenovoDevicePresenceDetectionAttributes {
  /**
   * Whether there is a fingerprint reader.
   */
  fingerprint_reader?: boolean;
}
/**
 * ThinkPad Embedded Controller Program
 */
export interface LenovoEmbeddedControllerProgram {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: 140;
  /**
   * The layout of `attributes`.
   */
  kind: "lenovo_embedded_controller_program";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: LenovoEmbeddedControllerProgramAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface LenovoEmbeddedControllerProgramAttributes {
  /**
   * The version of the controller's firmware.
   */
  version_id?: string | null;
  /**
   * Its date, as written.
   */
  release_date?: string | null;
  /**
   * The same date as YYYY-MM-DD, or null if it cannot be read as one.
   */
  release_date_iso?: string | null;
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
/**
 * Unknown Type
 */
export interface Unknown {
  /**
   * What other structures call this one. Null where the source does not say.
   */
  handle: string | null;
  /**
   * The SMBIOS type.
   */
  type: number | null;
  /**
   * The layout of `attributes`.
   */
  kind: "unknown";
  /**
   * dmidecode 3.7's name for it, or ours where dmidecode has none.
   */
  name: string;
  /**
   * The bytes of its formatted area. Null where the source does not say.
   */
  length: number | null;
  attributes: UnknownAttributes;
  raw?: Raw;
  unparsed?: Unparsed;
  diagnostics?: Diagnostics;
}
/**
 * A key is absent where the record is too short for it, or it does not apply.
 */
export interface UnknownAttributes {
  /**
   * The formatted area, header included, in hexadecimal.
   */
  data?: string;
  /**
   * The record's strings, trimmed. A blank one is null.
   */
  strings?: (string | null)[];
}
