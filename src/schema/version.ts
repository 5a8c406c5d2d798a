/** The version of every JSON format that we write. */
export const schemaVersion = "1.3";
