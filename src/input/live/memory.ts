import { entryPointSpace, parseEntryPoint } from "../../table/entry-point.js";
import { InputError } from "../../table/errors.js";
import type { Table } from "../../table/table.js";
import { imageOfFile, withFile } from "../descriptors.js";
import { tableAfter } from "../formats/binary.js";
import { type Image, startingAt } from "../formats/memory/image.js";
import { bytesBehind } from "../formats/memory/search.js";
import { errorCode } from "../system-errors.js";

/** Runs `use` on a memory device, or on a file that holds an image of memory. */
export function withMemory<Value>(path: string, use: (image: Image) => Value): Value {
  try {
    return withFile(path, (descriptor) => use(imageOfFile(descriptor)));
  } catch (error) {
    if (errorCode(error) !== "EFAULT") throw error;
    const cause = "this system lets the firmware's memory be mapped but not read, and we cannot map it";
    throw new InputError("unreadable", `${cause}; run "dmidecode | dmidecode-json -" instead`);
  }
}

/** The table whose entry point the firmware has named. */
export function tableAtAddress(image: Image, address: bigint, quirks: boolean | undefined): Table {
  const map = startingAt(0);
  const offset = map(Number(address));
  const entryPoint = offset === undefined ? undefined : parseEntryPoint(image.read(offset, entryPointSpace), quirks);
  if (!entryPoint)
    throw new InputError(
      "not_smbios",
      `has no SMBIOS entry point at 0x${address.toString(16)}, where the firmware says it is`,
    );
  return tableAfter(entryPoint, bytesBehind(entryPoint, image, map));
}
