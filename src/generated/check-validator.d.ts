// Made by `npm run generate`. Do not edit.

export declare function fitsCheck(value: unknown): boolean;
