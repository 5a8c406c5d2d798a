export const schemaNames = ["document", "structure", "values"] as const;
export type SchemaName = (typeof schemaNames)[number];
