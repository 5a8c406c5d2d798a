// Made by `npm run generate`. Do not edit.

export declare function fitsFacts(value: unknown): boolean;
