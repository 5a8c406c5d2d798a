import type { AttributesOf, Inventory } from "../machine/inventory.js";
import { isStockUuid } from "../machine/placeholders.js";
import { fromHex } from "../table/bytes.js";

// What reference firmware holds before a vendor fills it in, beyond the placeholders that `check` reports. Its lists are
// fixed, because a table that passed must go on passing. These are model-labelled, from linux-hardware.org's reports.

/** Dell's laptops, HP's workstations and server boards without their BMC card have such a record. No rack server does. */
export function isIpmiStub({ base_address: base, interface_type: type }: AttributesOf<"ipmi_device">): boolean {
  // Over SMBus, the controller's address has a field of its own.
  return base !== undefined && Number(base?.address) === 0 && !type?.startsWith("SSIF");
}

export const hasIpmiRecord = (inventory: Inventory): boolean =>
  inventory.all("ipmi_device").some(({ attributes }) => !isIpmiStub(attributes));

/** The UUID of EDK II's sample platforms, in both byte orders. */
const sampleUuids = ["8a95d198-7f46-11e5-bf8b-08002704d48e", "98d1958a-467f-e511-bf8b-08002704d48e"];

/** Such as the letters of DELL, and then zeros. ASRock's starts with a MAC address, and Supermicro's ends with one. */
function isWordAndZeros(uuid: string): boolean {
  // Firmware swaps the bytes of the first three groups or not, so a zero may stand before a letter.
  return /^[A-Za-z \0]{8}\0{8}$/.test(fromHex(uuid.replaceAll("-", "")));
}

export const isSharedUuid = (uuid: string): boolean =>
  isStockUuid(uuid) || sampleUuids.includes(uuid) || isWordAndZeros(uuid);

/** Each is on machines of many models, most of which were designed years later. A real date recurs five times at most. */
export const stockDellDates = {
  manufacture_date_iso: ["2007-03-03", "2007-03-19", "2008-01-01", "2010-03-21", "2010-07-30", "2015-08-06"],
  first_power_on_date_iso: ["2007-03-03", "2007-03-19", "2008-01-01", "2010-03-21", "2010-04-30", "2015-08-06"],
};

// Unspecified System Serial Number, Serial Not Set, Type1Family, Type1 - SKU0, Standard
const stockString =
  /^(?:unspecified(?: [a-z ]{1,40})?|(?:[a-z]{1,10} )?not set|type\d ?(?:- )?(?:family|sku\d?)|standard|tbd|na)$/i;

/** What makers of unbranded machines, such as Clevo, write for their resellers to replace. */
const stockMaker = /^(?:notebook|laptop|desktop|computer|tablet|mini ?pc|aio|pc|o\.?e\.?m\.? manufacturer)$/i;

export const isStockString = (text: string, key: string): boolean =>
  stockString.test(text) || (key === "manufacturer" && stockMaker.test(text));
