import { GiB, MiB, scaled } from "../../fields/codecs/sizes.js";
import type { MemoryArrayMappedAddress, MemoryDeviceMappedAddress } from "../../generated/document.js";
import { groupBy } from "../../machine/inventory.js";
import { ramArrays, ramSlots, total } from "../../machine/memory.js";
import { eachOf, needs, type Rule } from "../rule.js";
import type { Subject } from "../subject.js";

export const sizeText = scaled("bytes");

interface Range {
  structure: MemoryArrayMappedAddress | MemoryDeviceMappedAddress;
  start: bigint;
  end: bigint;
}

function rangesOf(structures: readonly Range["structure"][]): Range[] {
  return structures.flatMap((structure) => {
    const { starting_address: start, ending_address: end } = structure.attributes;
    return start && end ? { structure, start: BigInt(start), end: BigInt(end) } : [];
  });
}

/** Firmware maps an empty slot from 0 to 0, which in units of a KiB is one KiB. */
const isReal = ({ start, end }: Range) => end - start >= 1024n;
const arrayRanges = (subject: Subject) => rangesOf(subject.all("memory_array_mapped_address"));
const rangeText = ({ structure: { attributes } }: Range) =>
  `${attributes.starting_address} to ${attributes.ending_address}`;

export const memoryRules: Rule[] = [
  {
    id: "address-range-reversed",
    severity: "error",
    summary: "An address range ends before it starts",
    check: (subject) =>
      [...arrayRanges(subject), ...rangesOf(subject.all("memory_device_mapped_address"))]
        .filter(({ start, end }) => end < start)
        .map(({ structure, start, end }) => ({
          // One byte before the start is how some firmware maps an empty slot.
          severity: structure.kind === "memory_device_mapped_address" && end + 1n === start ? "warning" : "error",
          structure,
          key: "ending_address",
          found: structure.attributes.ending_address,
          expected: `more than ${structure.attributes.starting_address}`,
        })),
  },
  {
    id: "address-range-overlap",
    severity: "error",
    section: "6.2",
    summary: "Two address ranges of memory arrays overlap",
    *check(subject) {
      let furthest: Range | undefined;
      for (const range of arrayRanges(subject)
        .filter(isReal)
        .sort((a, b) => Number(a.start - b.start))) {
        if (furthest && range.start <= furthest.end) {
          yield {
            structure: range.structure,
            key: "starting_address",
            found: rangeText(range),
            expected: `a range outside ${rangeText(furthest)}`,
          };
        }
        if (!furthest || range.end > furthest.end) furthest = range;
      }
    },
  },
  {
    id: "memory-above-capacity",
    severity: "warning",
    summary: "More memory is installed than the array can hold",
    needs: [needs.handles],
    *check(subject) {
      const devices = groupBy(ramSlots(subject), ({ attributes }) => attributes.array_handle);
      for (const structure of ramArrays(subject)) {
        const installed =
          total((devices.get(structure.handle ?? "") ?? []).map(({ attributes }) => attributes.size_bytes ?? 0)) ?? 0;
        const capacity = structure.attributes.maximum_capacity_bytes;
        if (typeof capacity === "number" && installed > capacity) {
          yield {
            structure,
            key: "maximum_capacity_bytes",
            found: capacity,
            expected: `at least the ${sizeText(installed)} that are installed`,
          };
        }
      }
    },
  },
  {
    id: "memory-mapped-total",
    severity: "warning",
    section: "7.20",
    summary: "The mapped memory is far from the installed memory",
    needs: [needs.whole],
    *check(subject) {
      const installed = total(ramSlots(subject).map(({ attributes }) => attributes.size_bytes));
      const ranges = subject.all("memory_array_mapped_address");
      const mapped = total(
        ranges.map(({ attributes }) => (attributes.range_size_bytes === null ? 0 : attributes.range_size_bytes)),
      );
      if (
        !installed ||
        mapped === null ||
        subject.all("memory_device").some(({ attributes }) => attributes.installed === undefined)
      )
        return;
      // The hole below 4 GiB, graphics and firmware take their share, and some tables count the hole in.
      if (Math.abs(installed - mapped) > Math.max(installed / 4, Math.min(installed / 2, 2 * GiB), 16 * MiB)) {
        yield {
          structure: ranges[0],
          key: "range_size_bytes",
          found: mapped,
          expected: `ranges that add up to about the ${sizeText(installed)} installed`,
        };
      }
    },
  },
  {
    id: "memory-width",
    severity: "error",
    summary: "The data width is above the total width, which includes it",
    check: eachOf(
      "memory_device",
      ({ installed, data_width_bits: data, total_width_bits: all }) =>
        Boolean(installed && data && all && data > all) && {
          key: "data_width_bits",
          found: data,
          expected: `at most the total width, ${all}`,
        },
    ),
  },
  {
    id: "memory-locator-duplicate",
    severity: "warning",
    summary: "Two memory slots have the same name",
    check(subject) {
      const named = subject
        .all("memory_device")
        .filter(({ attributes }) => attributes.locator && "bank_locator" in attributes);
      const byName = groupBy(named, ({ attributes }) => `${attributes.locator}\0${attributes.bank_locator}`);
      return [...byName.values()].flatMap((slots) =>
        slots.slice(1).map((structure) => ({
          structure,
          key: "locator",
          found: structure.attributes.locator,
          expected: "a locator or a bank of its own",
        })),
      );
    },
  },
];
