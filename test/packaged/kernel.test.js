import { chmodSync, cpSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { must } from "../peers/support.js";
import { folder, run } from "../support/run.js";

// GUESTS names a folder that .ci/fetch-guests has filled.
const { GUESTS } = process.env;

const pc = { architecture: "amd64", platform: "linux-x64", terminal: "ttyS0" };
const pcQemu = ["qemu-system-x86_64", "-machine", "q35", "-cpu", "Nehalem"];
const guests = {
  SeaBIOS: { ...pc, qemu: pcQemu },
  OVMF: { ...pc, qemu: [...pcQemu, "-bios", "/usr/share/ovmf/OVMF.fd"] },
  "UEFI on Arm": {
    architecture: "arm64",
    platform: "linux-arm64",
    terminal: "ttyAMA0",
    qemu: "qemu-system-aarch64 -machine virt -cpu cortex-a53 -bios /usr/share/qemu-efi-aarch64/QEMU_EFI.fd".split(" "),
  },
};

const questions = {
  document: "dmidecode-json --live",
  text: "dmidecode-json --live --format text",
  facts: "dmidecode-json facts --live",
  memory: "dmidecode-json --live --no-sysfs -s system-serial-number",
  peer: "dmidecode",
  peerMemory: "dmidecode --no-sysfs | dmidecode-json -s system-serial-number -",
  tarred: "tar -cC /sys/firmware/dmi tables | dmidecode-json -s system-serial-number -",
  serial: "cat /sys/class/dmi/id/product_serial",
  modalias: "cat /sys/class/dmi/id/modalias",
  userFacts: "su nobody -c 'dmidecode-json facts --for ansible'",
  userMemory: "su nobody -c 'dmidecode-json --live -t memory'",
  emptyPipe: "true | dmidecode-json",
};

const init = `#!/bin/busybox sh
/bin/busybox mkdir -p /proc /sys /dev /tmp
/bin/busybox mount -t proc none /proc
/bin/busybox --install -s /bin
mount -t sysfs none /sys
mount -t devtmpfs none /dev
export PATH=/bin:/usr/bin:/usr/sbin
${Object.entries(questions)
  .map(([name, line]) => `{ ${line}; } >/tmp/${name} 2>&1; echo $? >/tmp/${name}.status`)
  .join("\n")}
dmesg -n 1
echo BEGIN; tar -czC /tmp . | base64; echo END
poweroff -f
`;

/** Each question's output and exit code, in a guest that has nothing but the two programs, a shell and glibc. */
function answersIn({ architecture, platform, terminal, qemu: [program, ...machine] }, smbios) {
  expect(GUESTS, "the folder of the guests in GUESTS").toBeDefined();
  const cwd = folder({
    "root/init": init,
    "root/etc/passwd": "root:x:0:0::/:/bin/sh\nnobody:x:65534:65534::/:/bin/sh\n",
    "root/etc/group": "root:x:0:\n",
  });
  cpSync(`${GUESTS}/${architecture}/root`, `${cwd}/root`, { recursive: true, verbatimSymlinks: true });
  cpSync(`release/dmidecode-json-${platform}`, `${cwd}/root/bin/dmidecode-json`);
  chmodSync(`${cwd}/root`, 0o755);
  must("sh", ["-c", "find . | cpio --quiet -o -H newc >../initramfs"], { cwd: `${cwd}/root` });
  const devices = "-m 1024 -nic none -display none -no-reboot -serial stdio".split(" ");
  const boot = ["-kernel", resolve(GUESTS, architecture, "kernel"), "-initrd", "initramfs"];
  const parameters = ["-append", `console=${terminal} quiet panic=-1`];
  const log = must(program, [...machine, ...devices, ...boot, ...parameters, ...smbios], { cwd, timeout: 800_000 });
  const lines = /BEGIN\r?\n(.*)\nEND/s.exec(log)?.[1];
  if (!lines) throw new Error(`The guest gave no answer:\n${log}`);
  must("tar", ["-xz"], { cwd, input: Buffer.from(lines, "base64") });
  const read = (name) => readFileSync(`${cwd}/${name}`, "utf8");
  return Object.fromEntries(
    Object.keys(questions).map((name) => [name, { output: read(name), status: Number(read(`${name}.status`)) }]),
  );
}

describe.each(Object.entries(guests))("Linux under %s", (_, guest) => {
  test("the live answer is dmidecode's and the kernel's, and a user who is not root gets a part of it", () => {
    const answers = answersIn(guest, [
      "-smbios",
      "type=1,manufacturer=Acme,product=Box 9: Pro,serial=QEMU-7731,sku=A B",
    ]);
    const { document, text, facts, memory, peerMemory, tarred, peer, modalias, userFacts, userMemory, emptyPipe } =
      answers;
    const cwd = folder({ ours: document.output, theirs: peer.output });
    expect(run(["diff", "theirs", "ours"], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("No change"),
    });
    expect(text.output.match(/^Handle .*/gm)).toEqual(peer.output.match(/^Handle .*/gm));
    expect(JSON.parse(facts.output)).toMatchObject({
      source: { kind: "sysfs" },
      system: { serial_number: "QEMU-7731" },
      memory: { total_bytes: 2 ** 30 },
      modalias: modalias.output.trim(),
    });
    const serialNumber = { status: 0, output: "QEMU-7731\n" };
    const advice = { status: 3, output: expect.stringMatching(/mapped but not read.*dmidecode \| dmidecode-json -/) };
    expect(memory).toEqual(guest.architecture === "arm64" ? advice : serialNumber);
    expect([peerMemory, tarred]).toEqual([serialNumber, serialNumber]);
    expect(JSON.parse(userFacts.output)).toMatchObject({
      partial: true,
      system: { product_name: "Box 9: Pro", serial_number: null },
      modalias: modalias.output.trim(),
    });
    expect(userMemory).toEqual({ status: 3, output: expect.stringContaining("run as root") });
    expect(emptyPipe).toEqual({ status: 3, output: expect.stringContaining("is empty") });
  });

  test("the kernel reports the serial number that was edited into the table, and the guest has all of that table", () => {
    const cwd = folder();
    const saved = run(["--dump", "fixtures/server.bin"]).stdout;
    const edit = '(.structures[] | select(.kind == "system")).attributes.serial_number = "TEST-1"';
    const input = must("jq", [edit], { input: saved });
    expect(run(["--dump-table", "guest.bin", "-"], { cwd, input }).status).toBe(0);
    // An Arm guest always has the 64-bit entry point.
    const entryPoint = guest.architecture === "amd64" ? ["-machine", "smbios-entry-point-type=64"] : [];
    const smbios = [...entryPoint, "-smbios", `file=${cwd}/guest.bin`];
    const { serial, document } = answersIn(guest, smbios);
    expect(serial).toEqual({ status: 0, output: "TEST-1\n" });
    const attributesIn = (json) => JSON.parse(json).structures.map(({ handle, attributes }) => [handle, attributes]);
    expect(attributesIn(document.output)).toEqual(attributesIn(input));
  });
});
