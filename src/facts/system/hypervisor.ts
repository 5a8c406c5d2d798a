import type { Inventory } from "../../machine/inventory.js";
import { firstNamed, type Sign } from "./signs.js";

// pc-q35-8.2, pc-i440fx-jammy, virt-7.2, RHEL-9.4.0 PC (Q35 + ICH9, 2009)
export const qemuMachineType = /^(?:pc-(?:q35-|i440fx-|\d\.\d)|virt-(?:\d|rhel)|RHEL.{1,100} PC \()/;

/** Tried in order. Providers rename the system, so the last ones look at what they leave alone. */
const signs: Sign[] = [
  ["vmware", { maker: /^VMware/ }],
  ["vmware", { product: /^VMware/ }],
  ["vmware", { firmwareVendor: /^VMware/ }],
  ["vmware", { partMaker: /^VMware Virtual RAM$/ }],
  ["virtualbox", { maker: /^innotek GmbH/ }],
  ["virtualbox", { product: /^VirtualBox$/ }],
  ["virtualbox", { boardProduct: /^VirtualBox$/ }],
  ["virtualbox", { firmwareVendor: /^innotek GmbH/ }],
  ["hyperv", { maker: /^Microsoft Corporation$/, product: /^Virtual Machine$/ }],
  ["hyperv", { boardMaker: /^Microsoft Corporation$/, boardProduct: /^Virtual Machine$/ }],
  ["xen", { maker: /^Xen$/ }],
  ["xen", { product: /^HVM domU$/ }],
  ["xen", { firmwareVendor: /^Xen$/ }],
  ["parallels", { maker: /^Parallels/ }],
  ["bhyve", { maker: /^BHYVE$/ }],
  ["bhyve", { product: /^BHYVE$/ }],
  ["bhyve", { firmwareVendor: /^BHYVE$/ }],
  ["apple", { product: /^(?:Apple Virtualization|VirtualMac)/ }],
  ["amazon", { maker: /^Amazon EC2$/, product: /^(?!.*\.metal)/ }],
  ["google", { product: /^Google Compute Engine$/ }],
  ["kvm", { maker: /^(?:oVirt|KubeVirt|Cloud Hypervisor)$/ }],
  ["kvm", { maker: /^Nutanix/, product: /^AHV\b/ }],
  ["kvm", { product: /^(?:KVM|RHEV Hypervisor|RHEL|oVirt Node|Droplet|Alibaba Cloud ECS)\b/ }],
  ["kvm", { product: /^(?:OpenStack (?:Nova|Compute)|OpenShift Virtualization|Container-native virtualization)\b/ }],
  ["kvm", { product: /^(?:CloudStack KVM|SmartDC HVM|3DS Outscale VM)\b/ }],
  ["qemu", { maker: /^(?:QEMU|Bochs)$/ }],
  ["qemu", { product: /^Standard PC \(/ }],
  ["qemu", { chassisMaker: /^(?:QEMU|Bochs)$/ }],
  ["qemu", { boardMaker: /^QEMU$/ }],
  ["qemu", { partMaker: /^(?:QEMU|Bochs)$/ }],
  ["qemu", { machineType: qemuMachineType }],
  // A real machine that boots SeaBIOS names coreboot as its firmware.
  ["qemu", { firmwareVendor: /^(?:SeaBIOS|Bochs|EFI Development Kit II \/ OVMF)$/ }],
];

/** SMBIOS 2.7 gave the bit its meaning, and older firmware of real machines sets it too. */
function saysItIsVirtual(inventory: Inventory): boolean {
  const { major, minor } = inventory.document.smbios;
  if (major === 2 && minor !== null && minor < 7) return false;
  return inventory.first("firmware")?.characteristics?.includes("System is a virtual machine") ?? false;
}

/** Google's bare metal has the product name of its guests. Only root can read the serial number, so the board counts too. */
const bareMetalSigns: Sign[] = [
  ["gce", { serialNumber: /^GoogleCloud-BM-/ }],
  [
    "gce",
    {
      product: /^Google Compute Engine$/,
      firmwareVendor: /^(?:Google LLC|.+ \+ Google)$/,
      boardProduct: /^(?!Google)./,
    },
  ],
];

export function hypervisorOf(inventory: Inventory): string | null {
  if (firstNamed(bareMetalSigns, inventory)) return null;
  const known = firstNamed(signs, inventory);
  if (known) return known;
  // Amazon's guests have been named above, so what is left of its machines is bare metal.
  const isBareMetal = inventory.first("system")?.manufacturer === "Amazon EC2";
  return !isBareMetal && saysItIsVirtual(inventory) ? "other" : null;
}
