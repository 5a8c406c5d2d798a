import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { licenceNotices } from "./licences.js";

const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
/** Whoever publishes the package signs it with Debian's usual variables. */
const maintainer = `${process.env.DEBFULLNAME || "dmidecode-json developers"} <${process.env.DEBEMAIL || "nobody@example.invalid"}>`;

export const canBuildDebianPackages = (): boolean => spawnSync("dpkg-deb", ["--version"]).status === 0;

const compressed = (content: Buffer | string) => gzipSync(content, { level: 9 });
const completion = (shell: string) => execFileSync(process.execPath, ["bin/dmidecode-json.cjs", "completion", shell]);
/** A file of packaging/debian/, with a value in place of each `@NAME@`. */
const filled = (file: string, values: Record<string, string | number>) =>
  readFileSync(`packaging/debian/${file}`, "utf8").replace(/@([A-Z]+)@/g, (_, key) => `${values[key]}`);

function filesOf(executable: string): Record<string, Buffer | string> {
  const contrib = readdirSync("contrib", { recursive: true, encoding: "utf8" })
    .map((path) => `contrib/${path}`)
    .filter((path) => statSync(path).isFile() && !path.includes("__pycache__"));
  const date = new Date(1000 * Number(process.env.SOURCE_DATE_EPOCH) || Date.now())
    .toUTCString()
    .replace("GMT", "+0000");
  return {
    [`usr/bin/${name}`]: readFileSync(executable),
    [`usr/share/man/man1/${name}.1.gz`]: compressed(readFileSync(`man/${name}.1`)),
    [`usr/share/bash-completion/completions/${name}`]: completion("bash"),
    [`usr/share/zsh/vendor-completions/_${name}`]: completion("zsh"),
    [`usr/share/doc/${name}/copyright`]: filled("copyright", { LICENCES: licenceNotices() }),
    [`usr/share/doc/${name}/changelog.gz`]: compressed(
      filled("changelog", { VERSION: version, MAINTAINER: maintainer, DATE: date }),
    ),
    [`usr/share/lintian/overrides/${name}`]: filled("lintian-overrides", {}),
    ...Object.fromEntries(contrib.map((path) => [`usr/share/${name}/${path}`, readFileSync(path)])),
  };
}

export function buildDebianPackage(executable: string, architecture: string): void {
  const files = Object.entries(filesOf(executable));
  const size = files.reduce((sum, [, { length }]) => sum + Math.ceil(length / 1024), 0);
  const control = {
    "DEBIAN/control": filled("control", {
      VERSION: version,
      ARCHITECTURE: architecture,
      MAINTAINER: maintainer,
      SIZE: size,
    }),
    "DEBIAN/md5sums": files
      .map(([path, content]) => `${createHash("md5").update(content).digest("hex")}  ${path}\n`)
      .join(""),
  };
  const scratch = mkdtempSync(join(tmpdir(), "debian-"));
  try {
    for (const [path, content] of [...files, ...Object.entries(control)]) {
      const isProgram = path.startsWith("usr/bin/") || `${content.slice(0, 2)}` === "#!";
      mkdirSync(dirname(join(scratch, "root", path)), { recursive: true });
      writeFileSync(join(scratch, "root", path), content, { mode: isProgram ? 0o755 : 0o644 });
    }
    // Every dpkg reads gzip, and xz would take minutes.
    const target = `release/${name}_${version}_${architecture}.deb`;
    execFileSync("dpkg-deb", ["--root-owner-group", "-Zgzip", "-z6", "--build", join(scratch, "root"), target]);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
