export declare const builtFixtures: Record<string, Uint8Array>;
