import { type MachineSamples, prometheusText, samplesOf } from "../../fleet/prometheus.js";
import { type Digest, digestOf } from "../../fleet/summary/digest.js";
import { summaryOf } from "../../fleet/summary/summary.js";
import { summaryText } from "../../fleet/summary/text.js";
import { toJson } from "../../output/escapes.js";
import type { FactsOutput, Settings } from "../run/machine-handler.js";
import { paintFor } from "../terminal/streams.js";
import { pageWidthFor } from "../terminal/width.js";

// The outputs that are printed once, after the last machine. Each thread hands the main one a little of every machine.

export function summaryOutput({ flags, terminal }: Settings, pretty: boolean): FactsOutput {
  const digests: Digest[] = [];
  return {
    each: ({ facts }, sink) => sink.keep(digestOf(facts)),
    gather: (digest) => digests.push(digest as Digest),
    tail({ unreadable = 0 }) {
      const summary = summaryOf(digests, unreadable);
      if (flags.format === "text") return summaryText(summary, paintFor(terminal), pageWidthFor(terminal));
      return `${toJson(summary, pretty)}\n`;
    },
  };
}

export function prometheusOutput(): FactsOutput {
  const machines: MachineSamples[] = [];
  return {
    each: ({ facts }, sink) => sink.keep(samplesOf(facts)),
    gather: (samples) => machines.push(samples as MachineSamples),
    tail: () => prometheusText(machines),
  };
}
