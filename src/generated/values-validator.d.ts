// Made by `npm run generate`. Do not edit.

export declare function fitsValues(value: unknown): boolean;
