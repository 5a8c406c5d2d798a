import { anyString, anyValue, arrayOf, closedObject, described, enumOf, type Schema } from "../fields/schema.js";
import { optionalHandle, optionalString, published, ref, sourceSchema, versionProperty } from "./common.js";

const always = {
  change: described("What happened to the structure.", enumOf(["added", "removed", "changed"])),
  kind: described("The structure's kind, or `smbios` for the version of the table.", anyString),
  identity: described("What the structure is, such as its locator. Null where its kind says it all.", optionalString),
  old_handle: described("Its handle in the old table.", optionalHandle),
  new_handle: described("Its handle in the new table.", optionalHandle),
  key: described("The attribute that changed, with dots into objects. Null for a whole structure.", optionalString),
};

const change = closedObject(
  {
    ...always,
    old: described("The old value, or the attributes of a removed structure. Absent if there was none.", anyValue),
    new: described("The new value, or the attributes of an added structure. Absent if there is none.", anyValue),
  },
  Object.keys(always),
);

export function diffSchema(): Schema {
  const report = closedObject({
    schema_version: versionProperty,
    old: ref("source"),
    new: ref("source"),
    changes: described("Empty if the two tables say the same.", arrayOf(ref("change"))),
  });
  return published("diff", "DiffReport", "What `diff` found.", report, {
    source: sourceSchema,
    change: described("One difference.", change),
  });
}
