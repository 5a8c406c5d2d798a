import { expect, test } from "vitest";
import { decode, facts } from "../../dist/index.js";
import { ascii, dump, endMarker, hex } from "../support/builder.js";
import { battery, board, chassis, firmware, ipmi, machine, memory, processor, system } from "../support/parts.js";
import { textOf } from "../support/run.js";

const factsOf = (...parts) => facts(machine(...parts));
const unfilled = system("To Be Filled By O.E.M.", "To Be Filled By O.E.M.");

test.each([
  ["Micro-Star International Co., Ltd.", "MSI"],
  ["MICRO-STAR INTERNATIONAL CO.,LTD", "MSI"],
  ["ASUSTeK COMPUTER INC.", "ASUS"],
  ["Hewlett-Packard", "HP"],
  ["Hewlett Packard Enterprise", "HPE"],
  ["LENOVO", "Lenovo"],
  ["Intel(R) Client Systems", "Intel"],
  ["Intelbras S.A.", "Intelbras"],
  ["AQUARIUS", "Aquarius"],
  ["System76, Inc.", "System76"],
  ["CSL-Computer GmbH & Co. KG", "CSL-Computer"],
])("the maker %s is %s", (written, name) => {
  expect(factsOf(system(written, "Box")).system).toMatchObject({ manufacturer: written, manufacturer_name: name });
});

test.each([
  ["ThinkPad X1 Carbon Gen 9", system("LENOVO", "20XW007XBM", { version: "ThinkPad X1 Carbon Gen 9" })],
  ["IdeaPad 320-15AST", system("LENOVO", "80XV", { version: "Lenovo ideapad 320-15AST" })],
  ["ThinkServer TS140", system("LENOVO", "ThinkServer TS140", { version: "70A4000HUX" })],
  ["ThinkSystem SR650", system("Lenovo", "ThinkSystem SR650 -[7X06CTO1WW]-", { version: "07" })],
  ["System x3550 M5", system("LENOVO", "System x3550 M5: -[5463AC1]-", { version: "13" })],
  ["S10-3", system("LENOVO", "S10-3", { version: "Lenovo" })],
  ["ThinkPad T43", system("IBM", "2668WEJ", { version: "ThinkPad T43" })],
  ["EliteBook 8460p", system("Hewlett-Packard", "HP EliteBook 8460p", { version: "A0001502" })],
  ["XPS L502X", system("Dell Inc.", "Dell System XPS L502X")],
  ["Z77A-GD55", system("MSI", "MS-7751")],
  ["Z77A-GD55", unfilled],
  ["Z77A-GD55", system("Supermicro", "Super Server")],
])("the model is %s", (model, record) => {
  expect(factsOf(record, board("MSI", "Z77A-GD55 (MS-7751)")).system.model).toBe(model);
});

test("a home-built machine has its board's maker, and one without a board has none", () => {
  expect(factsOf(unfilled, board("ASRock", "H110M-HDV")).system.manufacturer_name).toBe("ASRock");
  expect(factsOf(unfilled).system).toMatchObject({ manufacturer_name: null, model: null, form: null });
});

test("the board does not stand in for a system record that a filter has left out", () => {
  const text = textOf(machine(system("LENOVO", "82RM"), board("LENOVO", "LNVNB161216")), "-t", "2");
  expect(facts(text).system).toMatchObject({ manufacturer_name: null, model: null });
});

test.each([
  ["desktop", [chassis("All In One")]],
  ["desktop", [chassis("Desktop"), battery]],
  ["desktop", [system("Apple Inc.", "iMac18,1"), chassis("Laptop")]],
  ["laptop", [system("Microsoft Corporation", "Surface Laptop 4"), chassis("Laptop")]],
  ["laptop", [chassis("Other"), battery]],
  ["laptop", [chassis("Other"), ...memory([{ form: "SODIMM" }])]],
  ["convertible", [chassis("Convertible")]],
  ["tablet", [system("Microsoft Corporation", "Surface Pro 6"), chassis("Laptop")]],
  ["server", [chassis("Rack Mount")]],
  ["server", [system("Dell Inc.", "PowerEdge T20"), chassis("Tower")]],
  ["server", [chassis("Other"), ipmi(1, 0xca3)]],
  ["embedded", [chassis("Embedded PC")]],
  ["vm", [system("innotek GmbH", "VirtualBox"), chassis("Desktop")]],
  [null, [chassis("Other"), ipmi(1, 0)]],
])("form %#: %s", (form, parts) => {
  expect(factsOf(...parts).system.form).toBe(form);
});

const renamed = system("Acme Hosting", "Compute");
const qemuChassis = (assetTag) => chassis("Other", { manufacturer: "QEMU", assetTag });
const hyperV = system("Microsoft Corporation", "Virtual Machine");

test.each([
  ["qemu", null, [renamed, qemuChassis()]],
  ["qemu", null, [renamed, chassis("Other", { version: "pc-q35-8.2" })]],
  ["qemu", null, [renamed, firmware({ vendor: "SeaBIOS" })]],
  ["virtualbox", null, [renamed, board("Oracle Corporation", "VirtualBox")]],
  ["vmware", null, memory([{ maker: "VMware Virtual RAM" }])],
  ["kvm", null, [system("Nutanix", "AHV")]],
  ["other", null, [renamed, firmware({ virtual: true })]],
  [null, null, [system("Notebook", "AHV"), chassis("Notebook")]],
  [null, null, [system("Google", "Eve"), firmware({ vendor: "coreboot", version: "SeaBIOS payload" })]],
  ["qemu", "hetzner", [system("Hetzner", "vServer"), qemuChassis()]],
  [null, null, [system("Hetzner", undefined), board("ASRockRack", "B665D4U-1L")]],
  ["amazon", "aws", [system("Amazon EC2", "m5.large")]],
  [null, "aws", [system("Amazon EC2", "m7i.metal-24xl")]],
  [null, "aws", [system("Amazon EC2", "i3.metal"), firmware({ virtual: true })]],
  ["xen", "aws", [system("Xen", "HVM domU"), firmware({ vendor: "Xen", version: "4.11.amazon" })]],
  ["hyperv", "azure", [hyperV, chassis("Desktop", { assetTag: "7783-7084-3265-9085-8269-3286-77" })]],
  ["hyperv", null, [hyperV, chassis("Desktop", { assetTag: "1234-5678-9012-3456-7890-1234-56" })]],
  ["google", "gce", [system("Google", "Google Compute Engine")]],
  [null, "gce", [system("Google", "Google Compute Engine", { serial: "GoogleCloud-BM-5D1C7E42" })]],
  [
    null,
    "gce",
    [system("Google", "Google Compute Engine"), firmware({ vendor: "Google LLC" }), board("Google", "izumi")],
  ],
  ["kvm", "cloudstack", [system("Apache Software Foundation", "CloudStack KVM Hypervisor")]],
  ["kvm", "outscale", [system("3DS Outscale", "3DS Outscale VM")]],
  ["kvm", "brightbox", [system("Red Hat", "KVM", { serial: "srv-a1b2c.gb1.brightbox.com" })]],
  ["kvm", null, [system("Red Hat", "KVM", { serial: "host.notbrightbox.com" })]],
  ["qemu", "zstack", [renamed, qemuChassis("www.zstack.io")]],
  ["qemu", "tilaa", [system("Tilaa", "VPS"), qemuChassis()]],
  ["qemu", "nwcs", [system("NWCS", "VPS"), qemuChassis()]],
  ["kvm", "triton", [system("Joyent", "SmartDC HVM")]],
  ["qemu", "oracle", [renamed, qemuChassis("OracleCloud.com")]],
  ["kvm", "alibaba", [system("Alibaba Cloud", "Alibaba Cloud ECS")]],
  ["kvm", "huawei", [system("OpenStack Foundation", "OpenStack Nova"), qemuChassis("HUAWEICLOUD")]],
  ["kvm", "openstack", [system("OpenStack Foundation", "OpenStack Nova")]],
])("hypervisor %#: %s, in the cloud %s", (hypervisor, cloud, parts) => {
  expect(factsOf(...parts)).toMatchObject({ hypervisor, cloud });
});

test("the bit for a virtual machine means nothing before SMBIOS 2.7", () => {
  const hypervisorAt = (version) => facts(dump([firmware({ virtual: true }), endMarker], { version })).hypervisor;
  expect([hypervisorAt([2, 4]), hypervisorAt([2, 7])]).toEqual([null, "other"]);
});

test.each([
  ["GenuineIntel", undefined, "Intel"],
  ["AuthenticAMD", undefined, "AMD"],
  ["AMD E-450 APU wit", undefined, "AMD"],
  ["Ampere(R)", undefined, "Ampere"],
  ["Broadcom Inc.", "BCM2711 (ARM Cortex-A72)", "Broadcom"],
  [undefined, "Intel(R) Pentium(R) 4", "Intel"],
  ["QEMU", "pc-q35-9.0", null],
])("the processor of %s, %s, is by %s", (maker, name, expected) => {
  expect(factsOf(processor({ maker, name })).processors.manufacturer_name).toBe(expected);
});

test("a Surface's date has the month first, in the facts alone, and another maker's dots are not guessed at", () => {
  const surface = machine(firmware({ vendor: "Microsoft Corporation", date: "05.04.2021" }));
  expect(facts(surface).firmware.release_date_iso).toBe("2021-05-04");
  expect(decode(surface).structures[0].attributes.release_date_iso).toBeNull();
  expect(factsOf(firmware({ vendor: "Acme", date: "05.04.2021" })).firmware.release_date_iso).toBeNull();
});

test.each(["pc-i440fx-7.2", "virt-4.2", "RHEL 7.6.0 PC (i440FX + PIIX, 1996)", "(invalid)", "NotSpecified", "C1"])(
  "%s is no processor's model or maker",
  (name) => {
    expect(factsOf(processor({ name, maker: name })).processors).toMatchObject({ models: [], manufacturer_name: null });
  },
);

test("a Graviton has one maker, in a guest and on bare metal", () => {
  for (const maker of ["AWS", "Amazon EC2"])
    expect(factsOf(processor({ maker, name: "AWS Graviton4" })).processors.manufacturer_name).toBe("AWS");
});

test.each([
  [ascii("DELL"), false],
  [ascii("Lenovo"), false],
  [hex("a8a159 64b577"), true],
  [hex("0000 0000 0000 0000 0000 002590b59a46"), true],
])("a UUID of the bytes %j and zeros is the machine's own: %s", (start, isOwn) => {
  const uuid = [...start, ...new Array(16 - start.length).fill(0)];
  expect(factsOf(system("Acme", "Box", { uuid })).system.uuid !== null).toBe(isOwn);
});

test.each([
  ["11/29/23 18:07:37", "2023-11-29"],
  ["Wed 09/01/2021  5:2", "2021-09-01"],
  ["Jan 20 2022", "2022-01-20"],
  ["Dec  4 2020", "2020-12-04"],
  ["September 3, 2019", "2019-09-03"],
  ["20-JAN-2022", "2022-01-20"],
  ["Mon Mar 25 19:57:05 UTC 2024", "2024-03-25"],
  ["Feb 30 2022", null],
  ["Rev 20 2022", null],
  ["04.05.2021", null],
])("the firmware's date %s is %s in the facts, and the document stays as it was", (date, iso) => {
  const bytes = machine(firmware({ date }));
  expect(facts(bytes).firmware.release_date_iso).toBe(iso);
  expect(decode(bytes).structures[0].attributes.release_date_iso).toBeNull();
});

test.each([
  ["HP", "P89", [2, 76], "2.76"],
  ["HPE", "U30", [2, 54], "2.54"],
  ["HP", "P67", [0xff, 0xff], null],
  ["HP", "O33", [8, 15], null],
  ["HP", "P60 v02.92", [2, 92], "P60 v02.92"],
  ["Dell Inc.", "A17", [4, 6], "A17"],
])("the firmware %s %s with the revision %j is the release %s", (vendor, version, revision, release) => {
  expect(factsOf(firmware({ vendor, version, revision })).firmware).toMatchObject({ version, release });
});
