// What vendors leave in the reference firmware they buy. Mined from the reports of linux-hardware.org and 45 dumps:
// the values that many unrelated machines share, and that name a field instead of filling it. They are model-labelled.

const part =
  "(?:(?:oem|sys(?:tem)?|chassis|base ?board|mainboard|board|pcb|module|cpu|batt(?:ery)?)[ _]?|type\\d+ ?(?:- )?(?:a\\d+ )?(?:board )?)";
const fieldName =
  "(?:manufacturer?|manufacter|vendor(?: name)?\\d?|product[ _]?(?:name|config ?id)|name|version|revision|serial ?(?:number|num|#)?|asset ?tag(?: ?num(?:ber)?)?|part ?num(?:ber)?|sku ?(?:number|#)?|family|chassis location|location)";

const placeholder = new RegExp(
  `^(?:${[
    // Requests to the vendor.
    "(?:to be )?(?:fill(?:ed)?|defined|determined|set) by (?:o\\.?[ed]\\.?m\\.?|system manufacturer).*",
    ".* ?to be filled by.*|(?:type\\d+ - )?tbd(?: by o[ed]m)?|string\\d+ for original equipment manufacturer",
    "default(?: string.*| sku)?|oem default string.*|\\$\\(default_string\\)",
    "o\\.?e\\.?m\\.?(?:[ _]?(?:define|string|test) ?\\d*:?)?",
    // The field's own name.
    `${part}+${fieldName}[ _]?\\d*(?: unknown)?`,
    "(?:[a-z]+_?[a-z]?\\d*_)?(?:manufacturer|sernum|serialnum(?:ber)?|assettag(?:num)?|partnum(?:ber)?) ?\\d*",
    "(?:product name|serial number|asset tag|part number|sku(?: ?number)?|version) ?\\d?|mfg ?\\d*|sodimm\\d{3}",
    "asset-1234567890|tag 12345|part component|asus-(?:notebook|tablet)sku|all series|48spaces|type1\\.cfamily",
    // Words for nothing.
    "n/?a|none|null|nil|undefined|invalid|empty|\\[empty\\]|unknow?n?|no dimm|no enclosure|no asset (?:tag|information)",
    "(?:0+)?not (?:available|applicable|defined|present|settable|specified|provided|used|supported by cpu)",
    "none provided|unknown (?:product|\\(0\\))|family number unknown",
    // Patterns. `1.0` and `Rev 1.xx` may be real.
    "(?:rev )?x\\.0?x+|y\\.y|s26361-kxxx-vyyy|xxx0204grxxxxxxxx0|xxx123x#aba|sec_sw_revision_1234567890abcd|samsung_(?:np|dt|sw_revision_)12345.*",
    "(?:[a-z]{3})?0?1234567(?:8(?:90?[0-9]*)?)?(?:ab(?:cdef)?)?|9876543210|abcd(?:efghij[a-z]*)?",
    "(?:0x)?(?:0{4,}|f{4,})|x{2,}|[-._*?#'\"\\u00ff\\ufffd ]+",
  ].join("|")})$`,
  "i",
);

export const isPlaceholder = (text: string): boolean => text.length < 100 && placeholder.test(text);

const stockUuids = new Set([
  "03000200-0400-0500-0006-000700080009",
  "00020003-0004-0005-0006-000700080009",
  "12345678-1234-5678-90ab-cddeefaabbcc",
  "78563412-3412-7856-90ab-cddeefaabbcc",
  "00112233-4455-6677-8899-aabbccddeeff",
  "33221100-5544-7766-8899-aabbccddeeff",
  "00010203-0405-0607-0809-0a0b0c0d0e0f",
  "03020100-0504-0706-0809-0a0b0c0d0e0f",
  // What Dell's firmware makes of a service tag that is blank.
  "4c4c4544-0000-2010-8020-80c04f202020",
  "44454c4c-0000-1020-8020-80c04f202020",
]);

/** Also one that is made of so few different digits that it cannot be unique. */
export const isStockUuid = (uuid: string): boolean =>
  stockUuids.has(uuid) || new Set(uuid.replaceAll("-", "")).size <= 3;
