import { holdsReport } from "../../text/landmarks.js";
import type { Unwrapped } from "../wrappings/wrapping.js";
import { answered, failed, hasRecord, soundsLikeFailure } from "./reading/answers.js";
import { Backlog, type LogForm } from "./reading/log.js";
import { hostsIn, verdictsIn } from "./reading/node-sets.js";
import { type Section, type SectionHandler, sectionReader } from "./reading/sections.js";

/** ClusterShell's rules have 15 dashes, and dshbak's 16. A heading of another width is a title in a text. */
const heading = /^-{15,16} *\n([\w.@:,[\]/+-]+)(?: \(\d+\))? *\n-{15,16} *\n/gm;
/** `clush: web[0,5] (2): exited with exit code 255` */
const exitLine = /^(?:clush|pdsh@\S+): (\S+(?: \(\d+\))?: .*)\n?/gm;
/** `web0: ssh: connect to host web0 port 22: No route to host` */
const errorLine = /^(\S+): (.*)\n?/gm;

/** Gives each host's report at once. Other output is kept until the log's end, where the tool names the failed hosts. */
class Blocks implements SectionHandler {
  private readonly backlog = new Backlog();
  private readonly exits = new Map<string, string>();
  /** What the hosts wrote to standard error. It stands outside the blocks, behind their names. */
  private readonly errors = new Map<string, string>();
  private readonly otherOutputs = new Map<string, string>();
  /** Hosts that have shown an error and no block so far. `clush -q` does not say that they failed. */
  private readonly unheard = new Set<string>();

  before(text: string): Unwrapped[] {
    for (const [, host = "", message = ""] of text.replace(exitLine, "").matchAll(errorLine))
      if (soundsLikeFailure(message)) this.unheard.add(host);
    this.withoutMessages(text);
    return [];
  }

  section({ heading: [, set = ""], body }: Section): Unwrapped[] {
    // After 2>&1, dshbak takes pdsh itself for a host.
    if (set.startsWith("pdsh@")) {
      this.noteExits(body);
      return [];
    }
    const output = this.withoutMessages(body);
    const hosts = hostsIn(set);
    for (const host of hosts) this.unheard.delete(host);
    if (hasRecord(output)) return hosts.map((host) => answered(host, output));
    this.backlog.add(output.length);
    for (const host of hosts) this.otherOutputs.set(host, output);
    return [];
  }

  end(): Unwrapped[] {
    const { exits, errors, otherOutputs, unheard } = this;
    const answers = [...otherOutputs].filter(([host]) => !exits.has(host)).map(([host, text]) => answered(host, text));
    const failures = [...new Set([...exits.keys(), ...unheard])].map((host) =>
      failed(host, [errors.get(host), otherOutputs.get(host), exits.get(host)].join("\n")),
    );
    return [...answers, ...failures];
  }

  private noteExits(lines: string): void {
    for (const [host, message] of verdictsIn(lines)) this.exits.set(host, message);
  }

  private withoutMessages(text: string): string {
    for (const [, verdict = ""] of text.matchAll(exitLine)) this.noteExits(verdict);
    const rest = text.replace(exitLine, "");
    for (const [line, host = "", message] of rest.matchAll(errorLine)) {
      this.backlog.add(line.length);
      this.errors.set(host, `${this.errors.get(host) ?? ""}${message}\n`);
    }
    return rest.replace(errorLine, (line, host) => (this.exits.has(host) ? "" : line));
  }
}

/** `clush -b` and dshbak, which show each different output once, under the hosts that gave it. */
export const clush: LogForm = (start) => {
  const first = start.search(heading);
  return first < 0 || holdsReport(start.slice(0, first)) ? undefined : sectionReader(heading, new Blocks());
};
