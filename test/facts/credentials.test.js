import { expect, test } from "vitest";
import { decode, facts } from "../../dist/index.js";
import { machine, oemStrings, system } from "../support/parts.js";
import { run } from "../support/run.js";

// The forms are those of smbios-type-11(7) and systemd(1).
const guest = machine(
  system("QEMU", "Standard PC (Q35 + ICH9, 2009)"),
  oemStrings(
    "io.systemd.credential:passwd.plaintext-password.root=hunter2=hunter2",
    "io.systemd.credential.binary:app.token=hunter2=",
    "io.systemd.credential:ssh.key=BEGIN\nhunter2\nEND",
    'io.systemd.stub.kernel-cmdline-extra=quiet systemd.set_credential="db:my hunter2"',
    "rack=12",
  ),
);

test("facts keep a credential's name, and other strings whole", () => {
  expect(facts(guest).oem_strings).toEqual([
    "io.systemd.credential:passwd.plaintext-password.root",
    "io.systemd.credential.binary:app.token",
    "io.systemd.credential:ssh.key",
    'io.systemd.stub.kernel-cmdline-extra=quiet systemd.set_credential="db',
    "rack=12",
  ]);
});

test.each(["--format csv", "--rows oem_strings", "--for ansible", "--for facter"])(
  "facts %s has the name and not the value",
  (options) => {
    const { stdout } = run(["facts", ...options.split(" "), "-"], { input: guest });
    expect(stdout).toContain("app.token");
    expect(stdout).not.toContain("hunter2");
  },
);

test("the document keeps the value, unless it is redacted", () => {
  expect(JSON.stringify(decode(guest))).toContain("app.token=hunter2");
  expect(JSON.stringify(decode(guest, { redact: true }))).not.toContain("hunter2");
});
