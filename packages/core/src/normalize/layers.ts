// Gives each rule the layers that the runtime wraps it in: memoization, the cache, and tracing.
import type { Facts } from "../analyze/facts.ts";
import type { Program } from "../ir/nodes.ts";
import { grows } from "../ir/program.ts";

export function addLayers({ rules }: Program, { settings: { cache, trace }, memo, staleness }: Facts): void {
  // A tracer is told of every try, which is an effect. With a tracer no result is reused, but retries are still
  // counted.
  const memoizes = !trace || (staleness.hasBudget && !cache);
  for (const rule of rules) {
    const { layers, parameters, definition } = rule;
    // A tracer can see which tries the cache saves, so with a tracer the cache covers all rules it can, as in Peggy.
    const isCached = trace ? cache && parameters.length === 0 && !grows(rule) : memo.cached.has(rule);
    if (memoizes && memo.memoized.has(rule))
      layers.push(memo.adjacentEmpty.has(rule) ? "memo-adjacent" : "memo");
    if (isCached) layers.push("cache");
    if (trace && definition) layers.push("trace");
  }
}
