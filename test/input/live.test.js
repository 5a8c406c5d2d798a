import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decode, readMachine } from "../../dist/index.js";
import { dump, entryPoint, table } from "../support/builder.js";
import { codesOf, folder, run, spawn } from "../support/run.js";
import { server } from "../support/server.js";

const records = server();
const { structures } = decode(dump(records));
const guest = "fixtures/sysroots/seabios-smbios2";

/** The first MiB of memory, with the table at 80000h and these entry points. */
function memory(entryPoints) {
  const image = Buffer.alloc(0x100000);
  image.set(table(records), 0x80000);
  for (const [at, options] of Object.entries(entryPoints))
    image.set(entryPoint(records, { ...options, address: 0x80000 }), Number(at));
  return image;
}

describe("Linux", () => {
  test("sysfs gives what the kernel itself read", () => {
    const kernel = (name) => readFileSync(`${guest}/sys/class/dmi/id/${name}`, "utf8").trim();
    const document = readMachine({ sysroot: guest });
    expect(document.source.kind).toBe("sysfs");
    expect(document.structures.find(({ type }) => type === 1).attributes).toMatchObject({
      manufacturer: kernel("sys_vendor"),
      uuid: kernel("product_uuid"),
    });
    expect(run(["--sysroot", guest, "--format", "text"]).stdout).toMatch(
      /\nGetting SMBIOS data from sysfs.\nSMBIOS 2.8 present.\n\d+ structures occupying 478 bytes.\nTable at 0x[0-9A-F]{8}.\n\n/,
    );
  });

  test("the EFI system table comes before the scan", () => {
    const sysroot = folder({
      "sys/firmware/efi/systab": "ACPI=0x1\nSMBIOS3=0x1000\nSMBIOS=0x2000\n",
      "dev/mem": memory({ 0x1000: {}, 0xf0000: { version: [2, 8] } }),
    });
    expect(readMachine({ sysroot })).toMatchObject({
      source: { kind: "efi" },
      smbios: { version: "3.5.0" },
      structures,
    });
  });

  test("the scan prefers a 64-bit entry point, and passes over a false anchor", () => {
    const image = memory({ 0xf0100: { version: [2, 8] }, 0xfff00: {} });
    image.write("_SM3_ is only text", 0xf0000);
    const cwd = folder({ image });
    expect(JSON.parse(run(["--sysroot", ".", "-d", "image"], { cwd }).stdout)).toMatchObject({
      source: { kind: "memory", path: "image" },
      smbios: { version: "3.5.0" },
      structures,
    });
  });

  test("-d with an image gives the image's table, though the host has one", () => {
    const image = `${folder({ image: memory({ 0xf0000: {} }) })}/image`;
    expect(JSON.parse(run(["--sysroot", guest, "-d", image]).stdout)).toMatchObject({ structures });
  });

  test.each([
    ["an image without a table", "package.json"],
    ["a missing file", "missing"],
  ])("-d with %s never gives the host's table", (_, path) => {
    expect(run(["--sysroot", guest, "-d", path])).toMatchObject({ status: 3, stdout: "" });
  });

  test("-d with a device does not skip sysfs, and --no-sysfs does", () => {
    const args = ["--sysroot", guest, "-d", "/dev/null"];
    expect([run(args).status, run([...args, "--no-sysfs"]).status]).toEqual([0, 3]);
  });

  test("a machine without SMBIOS", () => {
    const { status, stderr } = run(["--sysroot", folder()]);
    expect([status, stderr]).toEqual([3, expect.stringMatching(/^dmidecode-json: this machine: has no SMBIOS.*\n$/)]);
  });
});

describe("without root", () => {
  /** Runs as a user who may not read what the kernel keeps for root. Root itself becomes nobody for it. */
  function asUser(args, { withIds = true, pretence = "" } = {}) {
    const cwd = folder();
    chmodSync(cwd, 0o755);
    cpSync(guest, `${cwd}/root`, { recursive: true, filter: (path) => withIds || !path.includes("/class") });
    cpSync("dist/dmidecode-json.cjs", `${cwd}/command.cjs`);
    const secret = readFileSync(`${guest}/modes.txt`, "utf8").match(/(?<=^400 ).*/gm);
    for (const path of secret.filter((name) => withIds || !name.includes("/class")))
      chmodSync(`${cwd}/root/${path}`, 0);
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    return spawnSync(
      process.execPath,
      ["--import", `data:text/javascript,${pretence}`, "command.cjs", ...args, "--sysroot", "root"],
      {
        cwd,
        encoding: "utf8",
        ...user,
      },
    );
  }

  test("the kernel's strings come as the same structures, with one line on what is missing", () => {
    const { status, stdout, stderr } = asUser([]);
    const [partial, whole] = [JSON.parse(stdout), readMachine({ sysroot: guest })];
    expect([status, codesOf(partial), stderr]).toEqual([
      0,
      ["partial_source"],
      expect.stringMatching(/^[^\n]*sudo[^\n]*serial numbers[^\n]*\n$/),
    ]);
    expect(partial.structures.map(({ type }) => type)).toEqual([0, 1, 2, 3]);
    for (const { kind, attributes } of partial.structures)
      expect(whole.structures.find((other) => other.kind === kind).attributes).toMatchObject(attributes);
    expect(partial.structures[1].attributes).not.toHaveProperty("serial_number");
  });

  test.each([
    [["-t", "memory"]],
    [["-s", "system-uuid"]],
    [["--oem-string", "1"]],
    [["--dump-bin", "out"]],
    [["check"]],
  ])("%j needs root", (args) => {
    expect(asUser(args)).toMatchObject({ status: 3, stdout: "", stderr: expect.stringContaining("permission denied") });
  });

  test("what anyone may read is answered", () => {
    expect(asUser(["-s", "system-product-name"])).toMatchObject({
      status: 0,
      stdout: readFileSync(`${guest}/sys/class/dmi/id/product_name`, "utf8"),
    });
  });

  test("facts are partial, silent, and have the kernel's modalias", () => {
    const { status, stdout, stderr } = asUser(["facts", "--for", "ansible"]);
    expect([status, stderr]).toEqual([0, ""]);
    const modalias = readFileSync(`${guest}/sys/class/dmi/id/modalias`, "utf8").trim();
    expect(JSON.parse(stdout)).toMatchObject({
      available: true,
      partial: true,
      modalias,
      memory: { total_bytes: null },
      tpm: { present: null },
    });
  });

  const root = "process.geteuid = () => 0;";
  test.each([
    [[], true],
    [["-t", "17"], true],
    [[], false],
  ])("root is never told to be root: %j", (args, withIds) => {
    expect(asUser(args, { withIds, pretence: root }).stderr).toMatch(/^(?!.*(sudo|run as)).*even root/);
  });

  test("root on OpenBSD is told of kern.allowkmem", () => {
    const pretence = `${root} Object.defineProperty(process, "platform", { value: "openbsd" });`;
    expect(asUser([], { withIds: false, pretence }).stderr).toContain("kern.allowkmem=1");
  });

  test("with nothing readable, the message is about permission", () => {
    expect(asUser([], { withIds: false })).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/permission denied; run as root/),
    });
  });
});

describe("other systems, with stand-in programs", () => {
  function on(platform, programs, script = [], files = {}) {
    const cwd = folder({
      ...programs,
      ...files,
      "platform.cjs": `Object.defineProperty(process, "platform", { value: "${platform}" });`,
    });
    return spawn(script, {
      cwd,
      node: ["--require", "./platform.cjs"],
      env: { PATH: `${cwd}:/usr/bin:/bin`, SystemRoot: cwd, PSModulePath: "C:/Program Files/PowerShell/7/Modules" },
    });
  }
  const answering = (argument, output) =>
    `#!/bin/sh\ncase "$*" in *${argument}*) cat <<'END'\n${output}\nEND\n;; *) exit 9;; esac\n`;

  const powershellPath = "System32/WindowsPowerShell/v1.0/powershell.exe";

  test("Windows PowerShell is not looked for on the path, and gets no PSModulePath", () => {
    const script = '#!/bin/sh\necho "modules: $PSModulePath." >&2; exit 1';
    expect(on("win32", { [powershellPath]: script }).stderr).toContain("modules: .");
    expect(on("win32", { powershell: script, "powershell.exe": script })).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("powershell.exe is missing; use the executable"),
    });
  });

  test("Windows", () => {
    const powershell = answering("MSSmBios_RawSMBiosTables", `3.5 ${table(records).join(",")}\r`).replace(
      "in *",
      // Constrained Language Mode lets no script call a method of a .NET type.
      'in *"]::"*) exit 1;; *',
    );
    expect(JSON.parse(on("win32", { [powershellPath]: powershell }).stdout)).toMatchObject({
      source: { kind: "cim" },
      smbios: { version: "3.5" },
      structures,
    });
    expect(on("win32", { [powershellPath]: "#!/bin/sh\necho 'Access denied' >&2; exit 1" })).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("Access denied"),
    });
  });

  test("macOS", () => {
    const ioreg = answering(
      "AppleSMBIOS",
      `"SMBIOS-EPS" = <${entryPoint(records).toString("hex")}>\n"SMBIOS" = <${table(records).toString("hex")}>`,
    );
    expect(JSON.parse(on("darwin", { ioreg }).stdout)).toMatchObject({
      source: { kind: "ioreg", path: null },
      structures,
    });
    expect(on("darwin", { ioreg: "#!/bin/sh\n" })).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("has no SMBIOS"),
    });
  });

  test.each([
    ["freebsd", { kenv: answering("hint.smbios.0.mem", "0x1000") }],
    ["netbsd", { sysctl: answering("machdep.smbios", "4096") }],
  ])("%s is asked where the entry point is", (platform, programs) => {
    const result = on(platform, programs, ["--sysroot", "."], { "dev/mem": memory({ 0x1000: {} }) });
    expect(JSON.parse(result.stdout)).toMatchObject({ source: { kind: "efi" }, structures });
  });

  test("NetBSD's /dev/smbios comes before /dev/mem, and is read at the table's physical address", () => {
    const devices = { "dev/smbios": memory({ 0x1000: {} }), "dev/mem": memory({ 0x1000: { version: [2, 8] } }) };
    const result = on("netbsd", { sysctl: answering("machdep.smbios", "4096") }, ["--sysroot", "."], devices);
    expect(JSON.parse(result.stdout)).toMatchObject({
      source: { path: "dev/smbios" },
      smbios: { version: "3.5.0" },
      structures,
    });
  });

  test("illumos has a copy in /dev/smbios", () => {
    const result = on("sunos", {}, ["--sysroot", "."], { "dev/smbios": dump(records) });
    expect(JSON.parse(result.stdout)).toMatchObject({ source: { path: "dev/smbios" }, structures });
  });

  test("the system's own programs are found with cron's short PATH", () => {
    expect(on("darwin", { ioreg: '#!/bin/sh\necho "$PATH" >&2; exit 1' }).stderr).toContain(":/usr/sbin");
  });

  test("a program that hangs is ended", () => {
    const PATH = `${folder({ ioreg: "#!/bin/sh\nexec sleep 600\n" })}:/usr/bin:/bin`;
    const script = `const { readMachine } = await import("./dist/index.js");
      Object.defineProperty(process, "platform", { value: "darwin" });
      try { readMachine({ timeLimit: 200 }); } catch (error) { console.log(error.message); }`;
    expect(
      spawnSync(process.execPath, ["--input-type=module", "-e", script], { env: { PATH }, encoding: "utf8" }).stdout,
    ).toBe("ioreg gave no answer within 0.2 seconds\n");
  });
});
