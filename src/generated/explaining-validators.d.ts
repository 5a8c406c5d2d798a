// Made by `npm run generate`. Do not edit.

import type { SchemaName } from "../schema/names.js";

export declare const validators: Record<
  SchemaName,
  ((value: unknown) => boolean) & {
    errors?: { instancePath: string; keyword: string; message?: string; params: Record<string, unknown> }[] | null;
  }
>;
