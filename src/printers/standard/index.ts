import { type Layout, structure } from "../../fields/declarations.js";
import { additionalInformation } from "./additional-information.js";
import { baseboard } from "./baseboard.js";
import { bootIntegrityServices, systemBoot } from "./boot.js";
import { cache } from "./cache.js";
import { chassis } from "./chassis.js";
import { firmware, firmwareLanguage } from "./firmware.js";
import { firmwareInventory } from "./firmware-inventory.js";
import { groupAssociations } from "./group-associations.js";
import { hostInterface } from "./host-interface.js";
import { ipmiDevice } from "./ipmi-device.js";
import { managementDevice, managementDeviceComponent, managementDeviceThresholdData } from "./management-devices.js";
import { memoryArrayMappedAddress, memoryDeviceMappedAddress } from "./mapped-addresses.js";
import { memoryChannel } from "./memory-channel.js";
import { memoryController, memoryModule } from "./memory-controller.js";
import { memoryDevice } from "./memory-device.js";
import { memoryError32, memoryError64 } from "./memory-errors.js";
import { onBoardDevices, onboardDevice } from "./onboard-devices.js";
import { physicalMemoryArray } from "./physical-memory-array.js";
import { pointingDevice } from "./pointing-device.js";
import { portConnector } from "./port-connector.js";
import { portableBattery } from "./portable-battery.js";
import { powerSupply } from "./power-supply.js";
import { coolingDevice, currentProbe, temperatureProbe, voltageProbe } from "./probes.js";
import { processor } from "./processor.js";
import { processorAdditionalInformation } from "./processor-additional-information.js";
import { oemStrings, systemConfigurationOptions } from "./string-lists.js";
import { stringProperty } from "./string-property.js";
import { system } from "./system.js";
import { hardwareSecurity, outOfBandRemoteAccess, systemPowerControls, systemReset } from "./system-controls.js";
import { systemEventLog } from "./system-event-log.js";
import { systemSlot } from "./system-slot.js";
import { tpmDevice } from "./tpm-device.js";

/** The types of DSP0134, in order. */
export const standardLayouts: readonly Layout[] = [
  firmware,
  system,
  baseboard,
  chassis,
  processor,
  memoryController,
  memoryModule,
  cache,
  portConnector,
  systemSlot,
  onBoardDevices,
  oemStrings,
  systemConfigurationOptions,
  firmwareLanguage,
  groupAssociations,
  systemEventLog,
  physicalMemoryArray,
  memoryDevice,
  memoryError32,
  memoryArrayMappedAddress,
  memoryDeviceMappedAddress,
  pointingDevice,
  portableBattery,
  systemReset,
  hardwareSecurity,
  systemPowerControls,
  voltageProbe,
  coolingDevice,
  temperatureProbe,
  currentProbe,
  outOfBandRemoteAccess,
  bootIntegrityServices,
  systemBoot,
  memoryError64,
  managementDevice,
  managementDeviceComponent,
  managementDeviceThresholdData,
  memoryChannel,
  ipmiDevice,
  powerSupply,
  additionalInformation,
  onboardDevice,
  hostInterface,
  tpmDevice,
  processorAdditionalInformation,
  firmwareInventory,
  stringProperty,
  structure(126, "Inactive", { kind: "inactive", section: "7.48", verbose: true }, () => []),
  structure(127, "End Of Table", { kind: "end_of_table", section: "7.49", verbose: true }, () => []),
];
