import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { decode } from "../../dist/index.js";
import { dump, edit } from "../support/builder.js";
import { machine, memory, system } from "../support/parts.js";
import { folder, run, textOf } from "../support/run.js";
import { identifiersOf, survivorsIn } from "../support/secrets.js";
import { server } from "../support/server.js";
import { must } from "./support.js";

const bytes = dump(server());
let browser;
beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? must("sh", ["-c", "command -v chromium"]).trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
});
afterAll(() => browser.close());

/** The viewer, opened from its file. The test fails if the page has an error or asks for anything. */
async function viewer(options) {
  const page = await browser.newPage(options);
  const trouble = [];
  await page.goto(`${pathToFileURL(resolve("dist/viewer.html"))}`);
  page.on("pageerror", (error) => trouble.push(error));
  page.on("request", (request) => trouble.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  return page;
}

const open = (page, buffer, name = "db1.bin") =>
  page.setInputFiles("#file", { name, buffer, mimeType: "application/octet-stream" });
const marked = async (page) => Buffer.from((await page.locator("mark.digits").allTextContents()).join(""), "hex");

test("by keyboard alone: the sample, its slots, and the bytes of a finding", async () => {
  const page = await viewer();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Tab", "Enter");
  await page.getByRole("heading", { name: "Check failed" }).waitFor();
  expect(await page.locator(".slots .free").allTextContents()).toEqual(
    ["A2", "B2", "C2", "D2"].map((name) => `DIMM_${name} free`),
  );
  await press("Tab", "Tab", "Tab", "Tab", "Tab", "Enter");
  // The sample's first error is the dangling handle 0714h.
  expect([...(await marked(page))]).toEqual([0x14, 0x07]);
});

test("a dropped file is searched, and a field marks its bytes", async () => {
  const page = await viewer();
  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], "db1.bin"));
      return transfer;
    },
    [...bytes],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await page.getByRole("searchbox").fill("dimm_b1 samsung");
  await page.getByRole("button", { name: "serial_number" }).click();
  expect([await page.locator("details").count(), `${await marked(page)}`]).toEqual([1, "4A7C21F2"]);
});

test("pasted text has no hex view, and each of several reports can be chosen", async () => {
  const page = await viewer();
  await page.getByLabel("Paste a report").fill(textOf(bytes) + textOf(dump(edit(server(), 0x100, { 5: "Other Box" }))));
  await page.getByRole("combobox").selectOption("pasted text (report 2)");
  await page.getByRole("heading", { name: "HPE Other Box" }).waitFor();
  expect(await page.locator("aside").count()).toBe(0);
});

test("saved JSON of one type does not claim that the server has no BMC", async () => {
  const page = await viewer();
  await open(page, Buffer.from(run(["-t", "1", "-"], { input: bytes }).stdout), "db1.json");
  await page.locator("dt:text-is('Serial number')").waitFor();
  expect(await page.locator("dt:text-is('BMC')").count()).toBe(0);
});

test("a report is pasted anywhere on the page", async () => {
  const page = await viewer();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, textOf(bytes));
  expect(await page.locator("main dd").first().textContent()).toBe("EXA2410007");
});

test("a file that cannot be read is named, and the last machine goes", async () => {
  const page = await viewer();
  await open(page, bytes);
  await page.locator("main section").first().waitFor();
  await open(page, Buffer.from("hello"), "notes.txt");
  await page.getByText("notes.txt: is not an SMBIOS").waitFor();
  expect(await page.locator("main section").count()).toBe(0);
});

test("it saves the JSON and redacted copies", async () => {
  const page = await viewer();
  await open(page, bytes);
  async function saved(name) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
    return readFileSync(await download.path());
  }
  expect(JSON.parse(await saved("Save JSON"))).toEqual(decode(bytes, { path: "db1.bin" }));
  for (const name of ["Save redacted JSON", "Save redacted dump"]) {
    const copy = await saved(name);
    expect(survivorsIn(copy, [...identifiersOf(decode(bytes)), "db1.bin"])).toEqual([]);
    expect(decode(copy).structures).toHaveLength(server().length);
  }
});

test("a firmware string stays text, also on a narrow dark screen", async () => {
  const page = await viewer({ viewport: { width: 340, height: 700 }, colorScheme: "dark" });
  const markup = `<img src=x onerror=alert(1)>\u202e${"W".repeat(80)}`;
  await open(page, dump(edit(edit(server(), 0x100, { 5: markup }), 0x1100, { 0x10: markup })));
  await page.getByRole("searchbox").fill("onerror");
  await page.getByRole("button", { name: "product_name" }).last().click();
  expect(await page.locator("main h2").first().textContent()).toContain("<img src=x onerror=alert(1)>\\u202e");
  const look = () => [
    document.images.length,
    document.documentElement.scrollWidth,
    getComputedStyle(document.body).backgroundColor,
  ];
  expect(await page.evaluate(look)).toEqual([0, 340, "rgb(20, 23, 28)"]);
});

test("its policy stops a request", async () => {
  const page = await viewer();
  const directive = await page.evaluate(
    () =>
      new Promise((done) => {
        document.addEventListener("securitypolicyviolation", (event) => done(event.effectiveDirective));
        fetch("data:,x").then(
          () => done("allowed"),
          () => {},
        );
      }),
  );
  expect(directive).toBe("connect-src");
});

test("it says how to get a table, and reads what its PowerShell lines write", async () => {
  const page = await viewer();
  expect(await page.locator("#how dt").allTextContents()).toEqual(["Linux", "Windows", "macOS"]);
  const table = bytes.subarray(0x20);
  const length = Buffer.from(Uint32Array.of(table.length).buffer);
  const lines = [0, 3, 5, 0, ...length, ...table].map((byte) => `${byte}\r\n`);
  await open(page, Buffer.from(`\ufeff${lines.join("")}`, "utf16le"), "smbios.txt");
  await page.getByRole("heading", { name: "HPE ProLiant" }).waitFor();
  expect(await page.locator("#how").isVisible()).toBe(false);
});

test("the findings of one rule are one line, which opens to show each", async () => {
  const page = await viewer();
  const records = [0x1100, 0x1102, 0x1104].reduce((all, handle) => edit(all, handle, { 0x18: "00000000" }), server());
  await open(page, dump(records));
  const rule = page.locator(".findings > li", { hasText: "placeholder-string" });
  await rule.getByText("3 times").click();
  await rule.getByRole("button").last().click();
  expect([await rule.getByRole("button").count(), `${await marked(page)}`]).toEqual([3, "00000000"]);
});

test("a slot's name stays on one line on a phone", async () => {
  const page = await viewer({ viewport: { width: 340, height: 700 } });
  await open(page, dump(edit(server(), 0x1100, { 0x10: "Controller0-ChannelA-DIMM0" })));
  const slots = page.locator(".slots li");
  const long = await slots.first().boundingBox();
  const lineHeight = await slots.first().evaluate((slot) => Number.parseFloat(getComputedStyle(slot).lineHeight));
  expect(long.height).toBeLessThan(2 * lineHeight);
});

test("several files give the fleet's summary, from which each machine can be opened", async () => {
  const page = await viewer();
  const older = edit(edit(server(), 0, { 5: "1.40", 8: "06/01/2023" }), 0x100, { 7: "EXA2410008", 8: 1 });
  const files = { "db1.bin": bytes, "db2.txt": Buffer.from(textOf(dump(older))), "notes.txt": Buffer.from("hello") };
  await page.setInputFiles(
    "#file",
    Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: "application/octet-stream" })),
  );
  await page.getByRole("heading", { name: "2 machines with 256 GiB of memory. 1 input could not be read." }).waitFor();
  expect(await page.locator("#problems").textContent()).toContain("notes.txt: is not an SMBIOS");
  await page.locator("details", { hasText: "Firmware behind" }).getByRole("button", { name: "db2" }).click();
  await page.getByText("EXA2410008").waitFor();
  await page.getByRole("combobox").selectOption("db1");
  await page.getByRole("heading", { name: "Bytes" }).waitFor();
});

/** The page with three machines: a large one, a small one, and one whose report has no memory. */
async function fleetPage(options) {
  const page = await viewer(options);
  const cwd = folder({
    "db10.bin": bytes,
    "db9.bin": readFileSync("fixtures/laptop.bin"),
    "db11.txt": textOf(dump(edit(server(), 0x100, { 7: "=1+1<b>" })), "-t", "0,1"),
  });
  const files = ["db10.bin", "db9.bin", "db11.txt"];
  await page.setInputFiles(
    "#file",
    files.map((name) => `${cwd}/${name}`),
  );
  await page.getByText("3 of 3 machines").waitFor();
  const names = () => page.locator("tbody th").allTextContents();
  return { page, names, csvOf: (...paths) => run(["facts", "--format=csv", ...paths], { cwd }).stdout };
}

test("the table of machines sorts by value, with what is not known last", async () => {
  const { page, names } = await fleetPage();
  const sortedBy = async (name) => {
    await page.locator("thead").getByRole("button", { name }).click();
    return names();
  };
  expect(await sortedBy("Name")).toEqual(["db9", "db10", "db11"]);
  expect(await sortedBy("Name")).toEqual(["db11", "db10", "db9"]);
  expect(await sortedBy("Memory")).toEqual(["db9", "db10", "db11"]);
  expect(await sortedBy("Memory")).toEqual(["db10", "db9", "db11"]);
});

test("a search narrows the table and its CSV, which is the command's", async () => {
  const { page, names, csvOf } = await fleetPage();
  async function savedCsv() {
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "CSV" }).click();
    return readFileSync(await (await download).path(), "utf8");
  }
  expect(await savedCsv()).toBe(csvOf("db10.bin", "db9.bin", "db11.txt"));
  await page.getByRole("searchbox").fill("128 gib exa24");
  expect([await names(), await savedCsv()]).toEqual([["db10"], csvOf("db10.bin")]);
});

test("a row opens its machine, by mouse or keyboard, and the search is kept", async () => {
  const { page, names } = await fleetPage();
  await page.getByRole("searchbox").fill("db1");
  await page.getByRole("cell", { name: "=1+1<b>" }).click();
  await page.getByRole("heading", { name: "Structures" }).waitFor();
  expect(await page.getByRole("combobox").inputValue()).toBe("db11");
  await page.getByRole("combobox").selectOption("Summary of all");
  expect(await names()).toEqual(["db10", "db11"]);
  await page.locator("tbody").getByRole("button", { name: "db10" }).press("Enter");
  await page.getByRole("heading", { name: "Bytes" }).waitFor();
});

test("on a phone, the fleet's page is no wider than the screen, and no memory slot is cut off", async () => {
  const { page } = await fleetPage({ viewport: { width: 360, height: 740 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const slots = Array.from({ length: 32 }, (_, index) => ({ locator: `DIMM ${index}` }));
  await open(page, machine(system("Acme", "Big"), ...memory(slots)));
  await page.locator(".slots li").nth(31).waitFor();
  const hiddenHeights = await page.$$eval(".slots", (grids) =>
    grids.map((grid) => grid.scrollHeight - grid.clientHeight),
  );
  expect(new Set(hiddenHeights)).toEqual(new Set([0]));
});
