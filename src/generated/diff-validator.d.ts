// Made by `npm run generate`. Do not edit.

export declare function fitsDiff(value: unknown): boolean;
