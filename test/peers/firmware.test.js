import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { folder, run } from "../support/run.js";
import { blocksOf, checkout, must } from "./support.js";

const ovmf = "/usr/share/ovmf/OVMF.fd";
const shell = "UEFI Interactive Shell";
const arm = ["-machine", "virt", "-cpu", "cortex-a57", "-bios", "/usr/share/qemu-efi-aarch64/QEMU_EFI.fd"];

test.each([
  ["SeaBIOS", "No bootable device", ["qemu-system-x86_64"]],
  ["OVMF", shell, ["qemu-system-x86_64", "-machine", "q35", "-bios", ovmf]],
  ["Arm UEFI", shell, ["qemu-system-aarch64", ...arm]],
])("the serial number given to %s is found in its RAM", { timeout: 400_000 }, (_, ready, qemu) => {
  const cwd = folder();
  const guest = [...qemu, "-m", "256", "-smbios", "type=1,serial=QEMU-7731"];
  must(resolve("contrib/qemu/dump-guest.sh"), ["ram.core", ready, ...guest], { cwd });
  expect(run(["-s", "system-serial-number", "ram.core"], { cwd })).toEqual({
    status: 0,
    stdout: "QEMU-7731\n",
    stderr: "",
  });
});

test("the job in the docs passes a clean build, and fails one with a planted fault", { timeout: 900_000 }, () => {
  const [take, release, build] = blocksOf("docs/check.md", "sh");
  const { env, ...options } = checkout();
  const job = (script, SERIAL) =>
    spawnSync("sh", ["-ec", script], { ...options, env: { ...env, FIRMWARE: ovmf, SERIAL } });
  expect(job(take + release, "EXA1")).toMatchObject({ status: 0, stderr: "" });
  expect(job(take + build, "EXA1")).toMatchObject({ status: 0, stdout: expect.stringContaining("No change") });
  expect(job(take + build, "To Be Filled By O.E.M.")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("placeholder-string"),
  });

  // A build's own strings and flags cannot be set from QEMU, so they are planted in its table.
  function buildWith(edit) {
    const plant = `dmidecode-json --dump last-release.bin | jq '(.structures[] | select(.type == 0)).attributes |= (${edit})' |
      dmidecode-json --dump-bin - - > table.bin`;
    return job(`${plant}\n${build}`, "EXA1");
  }
  const newRelease = '.version = "2.0" | .release_date = "01/02/2030" | .platform_firmware_revision = "2.0"';
  expect(buildWith(newRelease).status).toBe(0);
  expect(buildWith('.vendor = "Other"')).toMatchObject({ status: 1, stdout: expect.stringContaining("vendor") });
  expect(buildWith('.characteristics -= ["UEFI is supported"]')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("UEFI is supported"),
  });
});
