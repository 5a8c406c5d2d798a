import { encodeUtf8 } from "../../table/bytes.js";
import { isObject, jsonIn, type Unchecked } from "../json-text.js";
import type { Wrapping } from "../wrappings/wrapping.js";
import { partOfOnlyResult } from "./ansible-results.js";

function isResult(value: unknown): value is Unchecked {
  if (!isObject(value)) return false;
  const has = (key: string) => key in value;
  const isOfModule = ["changed", "rc"].some(has) && ["stdout", "content", "msg"].some(has);
  return isOfModule || Object.keys(value).join() === "msg";
}

/** A file of `ansible --tree`, which is named after its host: `{"changed": true, "rc": 0, "stdout": "..."}`. */
export const ansibleTree: Wrapping = ({ text }, origin) => {
  const result = /^\s*\{/.test(text) ? jsonIn(text) : undefined;
  if (!isResult(result)) return undefined;
  const path = origin.member ?? origin.path;
  const name = path === null || path === "-" ? "" : path.replace(/^.*[\\/]|\.json$/gi, "");
  const part = partOfOnlyResult(encodeUtf8(name), result);
  return [name ? part : { content: part.content }];
};
