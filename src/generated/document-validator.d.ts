// Made by `npm run generate`. Do not edit.

export declare function fitsDocument(value: unknown): boolean;
