import { expect, test } from "vitest";
import { facts } from "../../dist/index.js";
import { record, word } from "../support/builder.js";
import { machine } from "../support/parts.js";
import { jsonLines, run } from "../support/run.js";

const factsOf = (...parts) => facts(machine(...parts));

/** DSP0134 7.40. Bit 1 of the characteristics is "present", and bit 2 is "unplugged". */
const supply = ([location, name, maker, serial, part], watts, characteristics = 0x02) =>
  record(39, 0, 0x10, {
    5: location,
    6: name,
    7: maker,
    8: serial,
    0x0a: part,
    0x0c: word(watts),
    0x0e: word(characteristics),
  });
const dell = supply(["Bay 1", "PWR SPLY,750W", "DELL", "CN0123", "0PJMDNA02"], 750, 0x06);

test("a power supply has what inventory systems import", () => {
  expect(factsOf(dell).power_supplies).toEqual([
    {
      name: "PWR SPLY,750W",
      location: "Bay 1",
      manufacturer: "DELL",
      model_part_number: "0PJMDNA02",
      serial_number: "CN0123",
      max_power_capacity_mw: 750_000,
      present: true,
      plugged: false,
    },
  ]);
});

test.each(["To Be Filled By O.E.M.", "OEM Define 1", "Standard"])("a supply that holds only %s is left out", (text) => {
  expect(factsOf(supply(new Array(5).fill(text), 75)).power_supplies).toEqual([]);
});

test("the sample supply of Phoenix's reference firmware is left out", () => {
  const sample = supply(["Left Supply Bay", "Standard 250 ATX", "PC POwer & Cooling, INC", "1", "Diamond MM"], 125);
  expect(factsOf(sample).power_supplies).toEqual([]);
});

test("an empty bay keeps its place", () => {
  const bay = supply(["PSU2", ...new Array(4).fill("Default string")], 0, 0);
  expect(factsOf(bay).power_supplies).toMatchObject([
    { location: "PSU2", max_power_capacity_mw: null, present: false },
  ]);
});

const address = (segment, bus, device, func) => [...word(segment), bus, (device << 3) | func];
const onboard = (at) => record(41, 0, 0x0b, { 4: "Integrated NIC 1", 5: 0x85, 6: 1, 7: at });
const obsolete = record(10, 0, 6, { 4: 0x03, 5: "Onboard VGA" });

test("onboard devices come from type 41, or else from type 10", () => {
  expect(factsOf(obsolete, onboard(address(0, 0x18, 0, 1))).onboard_devices).toEqual([
    { designation: "Integrated NIC 1", type: "Ethernet", enabled: true, bus_address: "0000:18:00.1" },
  ]);
  expect(factsOf(obsolete).onboard_devices).toEqual([
    { designation: "Onboard VGA", type: "Video", enabled: false, bus_address: null },
  ]);
});

test.each([
  [address(0, 0, 0, 0), null],
  [address(0, 0xff, 0, 0), null],
  [address(0, 0xff, 0x1f, 7), null],
  [address(0xff, 0, 0x1f, 7), null],
  [address(0, 0, 0x1c, 0), "0000:00:1c.0"],
  [address(9, 0, 0, 0), "0009:00:00.0"],
])("the bytes %j are the address %s of a slot and of a device", (at, expected) => {
  const { slots, onboard_devices } = factsOf(record(9, 0, 0x11, { 4: "Slot 1", 5: 0xa5, 0x0d: at }), onboard(at));
  expect([slots[0].bus_address, onboard_devices[0].bus_address]).toEqual([expected, expected]);
});

test("a supply's name does not replace the machine's in its row", () => {
  const { stdout } = run(["facts", "--rows", "power_supplies", "-"], { input: machine(dell) });
  expect(jsonLines(stdout)).toMatchObject([{ name: null, power_supplies_name: "PWR SPLY,750W" }]);
});
