import type { CompleteFacts } from "../../schema/complete.js";
import type { MachineContext } from "../context.js";
import { isoDateOfAnyForm } from "../dates.js";
import { embeddedControllerVersion } from "../management-engine.js";
import { withoutPlaceholders, withoutStockStrings } from "../values.js";

/** A Surface writes 04.20.2021. Elsewhere, a date with dots may as well have the day first. */
function releaseDate(vendor: string | null, date: string | null): string | null {
  return isoDateOfAnyForm(vendor?.startsWith("Microsoft") ? date?.replaceAll(".", "/") : date);
}

type Names = Pick<CompleteFacts["firmware"], "vendor" | "version" | "platform_firmware_revision">;

/** A ProLiant's version, such as P89, is its ROM's family and the same in every release. */
function releaseOf({ vendor, version, platform_firmware_revision: revision }: Names): string | null {
  const isFamily = /^(?:HPE?|Compaq)$/.test(vendor ?? "") && /^[A-Z]\d\d$/.test(version ?? "");
  if (!isFamily) return version;
  // The families that start with O are AMI's, and their revision is that of AMI's core in every release.
  return version?.startsWith("O") ? null : revision;
}

export function firmwareFacts({ inventory, doubts }: MachineContext): CompleteFacts["firmware"] {
  const firmware = inventory.first("firmware");
  const written = withoutPlaceholders(
    firmware,
    "vendor",
    "version",
    "release_date",
    "release_date_iso",
    "platform_firmware_revision",
    "embedded_controller_firmware_revision",
  );
  const strings = withoutStockStrings(written, "firmware", doubts);
  return {
    ...strings,
    release_date_iso: written.release_date_iso ?? releaseDate(written.vendor, written.release_date),
    embedded_controller_version: embeddedControllerVersion(inventory),
    uefi: firmware?.characteristics?.includes("UEFI is supported") ?? null,
    release: releaseOf(strings),
  };
}
