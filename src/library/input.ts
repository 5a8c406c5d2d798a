import type { Document } from "../generated/document.js";
import { open } from "../input/open.js";
import type { InputOptions } from "../input/options.js";
import type { Result } from "../input/payload.js";
import { savedJsonOf } from "../input/saved/documents.js";
import { savedSnapshot } from "../input/saved/snapshot.js";
import type { Snapshot } from "../machine/snapshot.js";
import { InputError } from "../table/errors.js";
import { described, isObjectOrArray } from "./arguments.js";
import { finish } from "./finish.js";

/** One machine as `machinesIn` read it. Unlike a document, it keeps the table's bytes. */
export class Machine {
  /** Keeps TypeScript from taking any other object for a machine. */
  declare private readonly brand: never;

  /** @internal */
  constructor(/** @internal */ readonly finishedWith: (options: InputOptions) => Snapshot) {}
}

/** A table or a dump as bytes, dmidecode's text or our saved JSON as bytes or as a string, a document, or a machine. */
export type Input = Uint8Array | ArrayBuffer | string | Document | Machine;

/** A string that names a file is the commonest mistake, and "is not an SMBIOS table" would not say so. */
const fileName = /^(?=.{1,250}$)(?:\S*[\\/]\S*|\S+\.\w{2,4})$/;

function bytesOf(input: unknown): Uint8Array {
  if (typeof input === "string") return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (Array.isArray(input) && input.some((item) => typeof item !== "number"))
    throw new TypeError("The input must be one machine, not an Array");
  if (isObjectOrArray(input) && ("byteLength" in input || Array.isArray(input)))
    return new Uint8Array(input as unknown as ArrayBuffer);
  throw new TypeError(`The input must be bytes, a string or a document, not ${described(input)}`);
}

export function openInput(input: Input, options: InputOptions): Result[] {
  const origin = { path: options.path ?? null };
  if (input instanceof Machine) return [{ origin, snapshot: input.finishedWith(options) }];
  if (isObjectOrArray(input) && ("structures" in input || "schema_version" in input))
    return [{ origin, snapshot: savedSnapshot(savedJsonOf(input)) }];
  try {
    return open({ origin, bytes: bytesOf(input) }, options);
  } catch (error) {
    if (!(error instanceof InputError && typeof input === "string" && fileName.test(input))) throw error;
    throw new InputError(error.code, `"${input}" looks like the name of a file; read the file, and give its bytes`);
  }
}

/** The one machine that an input must hold. */
export function snapshotOf(input: Input, options: InputOptions): Snapshot {
  const [first, ...others] = openInput(input, options);
  if (!first || others.length > 0)
    throw new InputError("several_reports", "holds several reports; read them with decodeAll");
  return finish(first, options);
}
