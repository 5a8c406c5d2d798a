import type { Inventory } from "../../machine/inventory.js";
import { firstNamed, type Sign } from "./signs.js";

/** Tried in order. Several providers run OpenStack, and name themselves only in the chassis's asset tag. */
const signs: Sign[] = [
  ["aws", { maker: /^Amazon EC2$/ }],
  ["aws", { firmwareVendor: /^Amazon EC2$/ }],
  // The instances that run on Xen: 4.11.amazon
  ["aws", { firmwareVersion: /^\d+\.\d+\.amazon$/ }],
  ["azure", { assetTag: /^7783-7084-3265-9085-8269-3286-77$/ }],
  ["gce", { product: /^Google Compute Engine$/ }],
  ["oracle", { assetTag: /^OracleCloud\.com$/ }],
  ["alibaba", { maker: /^Alibaba Cloud$/ }],
  ["alibaba", { product: /^Alibaba Cloud ECS$/ }],
  ["tencent", { maker: /^Tencent Cloud$/ }],
  ["huawei", { assetTag: /^HUAWEICLOUD$/ }],
  ["opentelekom", { assetTag: /^OpenTelekomCloud$/ }],
  ["sap", { assetTag: /^SAP CCloud VM$/ }],
  ["samsung", { assetTag: /^Samsung Cloud Platform$/ }],
  ["digitalocean", { maker: /^DigitalOcean$/ }],
  ["linode", { maker: /^(?:Linode|Akamai)$/ }],
  ["vultr", { maker: /^Vultr$/ }],
  ["scaleway", { maker: /^Scaleway$/ }],
  ["upcloud", { maker: /^UpCloud$/ }],
  ["exoscale", { product: /^Exoscale/ }],
  ["cloudsigma", { product: /^CloudSigma$/ }],
  ["cloudcix", { product: /^CloudCIX$/ }],
  ["hetzner", { maker: /^Hetzner$/, product: /^vServer$/ }],
  ["outscale", { maker: /^3DS Outscale$/i }],
  ["cloudstack", { product: /^CloudStack/ }],
  ["tilaa", { maker: /^Tilaa$/ }],
  ["nwcs", { maker: /^NWCS$/ }],
  ["triton", { product: /^SmartDC/ }],
  ["openstack", { product: /^OpenStack (?:Nova|Compute)$/i }],
  ["openstack", { assetTag: /^OpenStack (?:Nova|Compute)$/ }],
];

/** The rest of these strings differs between machines, so `--redact` must not take them for a cloud's own. */
const signsInIdentifiers: Sign[] = [
  ["gce", { serialNumber: /^GoogleCloud-/ }],
  ["brightbox", { serialNumber: /\.brightbox\.com$/ }],
  ["zstack", { assetTag: /\.zstack\.io$/ }],
];

/** Hetzner writes its name into the dedicated servers that it rents out too, and those are in no cloud. */
const signsOfGuests: Sign[] = [["hetzner", { maker: /^Hetzner$/ }]];

export function cloudOf(inventory: Inventory, hypervisor: string | null): string | null {
  const possible = [...(hypervisor ? signsOfGuests : []), ...signsInIdentifiers, ...signs];
  return firstNamed(possible, inventory) ?? null;
}

export const cloudNames = (): string[] => [...new Set([...signs, ...signsInIdentifiers].map(([name]) => name))];

/** Whether all guests of some cloud have this asset tag. */
export const isCloudAssetTag = (text: string): boolean => signs.some(([, { assetTag }]) => assetTag?.test(text));
