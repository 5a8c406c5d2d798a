import { InputError } from "../../../table/errors.js";

const mostHosts = 100_000;

/** What stands for one item between a set's brackets: `7`, `01-03` or `2-8/2`. */
function* numbersIn(range: string): Generator<string> {
  const [, first, last, step = 1] = /^(\d{1,15})-(\d{1,15})(?:\/([1-9]\d*))?$/.exec(range) ?? [];
  if (first === undefined) {
    yield range;
    return;
  }
  for (let number = Number(first); number <= Number(last); number += Number(step))
    yield `${number}`.padStart(first.length, "0");
}

/** The names that `rack[1-2]n[01-03,7]` stands for. */
function* namesIn(pattern: string): Generator<string> {
  const [, before, ranges = "", after = ""] = /^([^[]*)\[([^\]]*)\](.*)$/.exec(pattern) ?? [];
  if (before === undefined) {
    yield pattern;
    return;
  }
  for (const range of ranges.split(","))
    for (const number of numbersIn(range)) for (const rest of namesIn(after)) yield before + number + rest;
}

/** The names in a set such as `db1,web[01-03,7]`, as ClusterShell and dshbak write it. */
export function hostsIn(set: string): string[] {
  const hosts: string[] = [];
  for (const [pattern] of set.matchAll(/(?:[^,[]|\[[^[\]]*\]){1,1000}/g))
    for (const name of namesIn(pattern)) {
      hosts.push(name);
      if (hosts.length > mostHosts) throw new InputError("too_large", "names more than 100,000 hosts in one set");
    }
  return hosts;
}

/** Each host with its message, from a parallel shell's own lines such as `web[0,5] (2): exited with exit code 255`. */
export function verdictsIn(lines: string): [host: string, message: string][] {
  return [...lines.matchAll(/^(?:error: )?(\S+?)(?: \(\d+\))?: (.*)$/gm)].flatMap(([, set = "", message = ""]) =>
    hostsIn(set).map((host): [string, string] => [host, message]),
  );
}
