import { InputError } from "../table/errors.js";

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Node's message without the code and the path: "no space left on device". */
export function plainMessage(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/^[A-Z]+: ([^,]*).*$/s, "$1");
}

/** A failed system call as an input error. Anything else is our own fault, and is thrown again. */
export function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const code = errorCode(error);
  if (code === "ENOENT" || code === "ENOTDIR") return new InputError("not_found", "no such file or directory");
  if (code === "EACCES" || code === "EPERM")
    return new InputError("permission_denied", "permission denied; run as a user who may read it");
  if (code === "ERR_INVALID_ARG_VALUE" || (error instanceof Error && "syscall" in error)) {
    return new InputError("unreadable", `cannot be read: ${plainMessage(error)}`);
  }
  throw error;
}
