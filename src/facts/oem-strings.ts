import type { Inventory } from "../machine/inventory.js";
import type { CompleteFacts } from "../schema/complete.js";
import { withoutPlaceholder } from "./values.js";

// io.systemd.credential:NAME=VALUE, io.systemd.credential.binary:NAME=BASE64
const credential = /(io\.systemd\.credential(?:\.binary)?:[^=]*)=.*/s;
// systemd also takes a kernel command line from an OEM string, and that can hold systemd.set_credential=NAME:VALUE.
// A value may be quoted and hold blanks, so all that follows the name is dropped.
const credentialOnCommandLine = /(systemd\.set[_-]credential(?:[_-]binary)?=[^:]*):.*/s;

/** Facts end up in caches, databases and spreadsheets, where a password must not. */
const withoutCredentialValue = (text: string) => text.replace(credential, "$1").replace(credentialOnCommandLine, "$1");

export function oemStringFacts(inventory: Inventory): CompleteFacts["oem_strings"] {
  const strings = inventory
    .all("oem_strings")
    .flatMap(({ attributes }) => attributes.strings?.map(withoutPlaceholder) ?? []);
  return strings.map((text) => text && withoutCredentialValue(text));
}
