// The build writes these modules; see scripts/build/validators.ts.
declare module "*.validator.js" {
  const validator: import("../schema/guard.js").Validator;
  export default validator;
}
declare module "*/validators/all.js" {
  const validators: Record<import("../schema/names.js").SchemaName, import("../schema/guard.js").Validator>;
  export default validators;
}
