// The build writes these modules; see scripts/build/validators.ts.
declare module "*.validator.cjs" {
  const validator: import("../schema/guard.js").Validator;
  export = validator;
}
declare module "*/validators/all.cjs" {
  const validators: Record<import("../schema/names.js").SchemaName, import("../schema/guard.js").Validator>;
  export = validators;
}
