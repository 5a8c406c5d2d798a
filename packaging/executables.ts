import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { unsign } from "macho-unsign";

interface Platform {
  /** Its package and its program, under `@oven`. */
  runtime: string;
  /** Debian's name for its architecture. */
  debian?: string;
}

export const platforms: Record<string, Platform> = {
  "linux-x64": { runtime: "bun-linux-x64/bin/bun", debian: "amd64" },
  "linux-arm64": { runtime: "bun-linux-aarch64/bin/bun", debian: "arm64" },
  "darwin-x64": { runtime: "bun-darwin-x64/bin/bun" },
  "darwin-arm64": { runtime: "bun-darwin-aarch64/bin/bun" },
  "windows-x64": { runtime: "bun-windows-x64/bin/bun.exe" },
};

function runtimeOf(name: string): string {
  const runtime = platforms[name]?.runtime;
  if (!runtime) throw new Error(`The executables cannot be built on ${name}`);
  return resolve("packaging/node_modules/@oven", runtime);
}

/** Bun signs the file for Arm Macs anew, but leaves its own signature, which no longer fits, on the one for Intel Macs. */
function removeSignature(path: string): void {
  const unsigned = unsign(readFileSync(path));
  if (unsigned) writeFileSync(path, new Uint8Array(unsigned));
}

/** Builds the executable for a platform, and returns its path. */
export function buildExecutable(name: string): string {
  const path = `release/dmidecode-json-${name}${name.startsWith("windows") ? ".exe" : ""}`;
  // It runs as root, so nothing in the working directory may configure it.
  const noAutoload = ["dotenv", "bunfig", "tsconfig", "package-json"].map((file) => `--no-compile-autoload-${file}`);
  const options = ["--compile", "--bytecode", "--compile-jit-policy=8", ...noAutoload];
  const target = [`--target=bun-${name}`, `--compile-executable-path=${runtimeOf(name)}`, `--outfile=${path}`];
  const bun = runtimeOf(`${process.platform.replace("win32", "windows")}-${process.arch}`);
  execFileSync(bun, ["build", ...options, ...target, "packaging/entry.cjs"], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (name === "darwin-x64") removeSignature(path);
  return path;
}
