import { packed } from "../../fields/codecs/composites.js";
import { oneOf } from "../../fields/codecs/enumerations.js";
import { handle } from "../../fields/codecs/hex.js";
import { countedList, entryOffsets, readEach } from "../../fields/codecs/lists.js";
import { string } from "../../fields/codecs/strings.js";
import { field, structure } from "../../fields/declarations.js";
import { byte } from "../../fields/integers.js";
import { olderStructureTypeNames, structureTypeNames } from "./structure-types.js";

function members() {
  const type = oneOf(structureTypeNames, byte, {
    ranges: [[0x80, 0xff, "OEM-specific"]],
    was: olderStructureTypeNames,
  });
  const member = packed("{handle} ({type})", {
    handle: [1, handle, "The member's structure."],
    type: [0, type, "The type that the group gives for it."],
  });
  return countedList(member, (record, offset) => {
    const items = readEach(member, record, entryOffsets(record, offset, 3));
    return { head: `${items.length}`, items };
  });
}

export const groupAssociations = structure(
  14,
  "Group Associations",
  { kind: "group_associations", section: "7.15", minLength: 0x05 },
  () => [
    field(0x04, "Name", string, "The group's name."),
    field(0x05, "Items", members(), "The structures that belong together."),
  ],
);
