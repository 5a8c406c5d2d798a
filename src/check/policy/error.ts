/** A policy is not JSON, or not a schema. The message starts with the place of the mistake, where it has one. */
export class PolicyError extends Error {
  override readonly name = "PolicyError";
}
