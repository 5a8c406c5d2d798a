import { isObject } from "../json-text.js";
import { Playbook } from "./ansible-results.js";
import { MemberReader, startsAsJson } from "./reading/json-members.js";
import type { LogForm } from "./reading/log.js";

/** The output of Ansible's `json` callback: `{"plays": [{"tasks": [{"hosts": {"db1": {"stdout": "..."}}}]}]}`. */
export const ansibleJson: LogForm = (start) => {
  if (!/"plays":\s*\[/.test(start) || !startsAsJson(start)) return undefined;
  const playbook = new Playbook();
  let lastTask = "";
  return new MemberReader({
    tool: "Ansible",
    isHost: (path) => path.length === 6 && path[0] === "plays" && path[4] === "hosts",
    member(host, result, path) {
      const task = path.slice(0, 4).join();
      const failures = task === lastTask ? [] : playbook.endTask();
      lastTask = task;
      return [...failures, ...(isObject(result) ? playbook.partsOf(host, result) : [])];
    },
    end: () => playbook.end(),
  });
};
