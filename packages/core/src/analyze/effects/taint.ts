// Taint analysis: finds the blocks that are effectful because of what their labels may hold. Such a block changes what
// may be an outer object, or calls a method of what may not be plain data.
import type { Code } from "../../ir/nodes.ts";
import { reachable, reversed } from "../../support/graph.ts";
import type { Summary, Taint } from "./summary.ts";
import { type Part, traceValues } from "./value-flow.ts";

export function findTainted(blocks: Code[], summaries: Map<Code, Summary>): Code[] {
  const flow = traceValues((code) => summaries.get(code));
  const reliedOn = (code: Code, ...kinds: ("mutates" | "trusts")[]): Part[] =>
    kinds.flatMap((kind) => summaries.get(code)?.[kind] ?? []).map(flow.ofLabel);
  // An action that is given such a value may return anything, so its result counts as coming from that value.
  const sources =
    (...kinds: ("mutates" | "trusts")[]) =>
    (part: Part): Part[] =>
      part.node.kind === "action"
        ? [...flow.sources(part), ...reliedOn(part.node.code, ...kinds)]
        : flow.sources(part);
  const parts = reachable(
    blocks.flatMap((code) => reliedOn(code, "mutates", "trusts")),
    sources("mutates", "trusts"),
  );
  const handedToEffects = new Set(
    blocks
      .filter((code) => !summaries.has(code))
      .flatMap(({ labels }) => labels.map(({ expression }) => expression)),
  );

  function isOrigin({ node, depth }: Part, kind: keyof Taint): boolean {
    if (node.kind === "foreign" || handedToEffects.has(node)) return true;
    if (node.kind !== "action") return false;
    const summary = summaries.get(node.code);
    return !summary || (depth === 0 && !summary.givesLabel ? summary.atTop : summary.inside)[kind];
  }

  const origins = [...parts].filter((part) => isOrigin(part, "behaviour"));
  // Every outer object also counts as having behaviour. So if no value has behaviour, none is outer either.
  if (origins.length === 0) return [];
  const withBehaviour = reachable(origins, reversed(parts, sources("mutates", "trusts")));
  const runsUnknownCode = (code: Code): boolean =>
    reliedOn(code, "trusts").some((part) => withBehaviour.has(part));
  const outer = reachable(
    [...parts].filter(
      (part) => isOrigin(part, "outer") || (part.node.kind === "action" && runsUnknownCode(part.node.code)),
    ),
    reversed(parts, sources("mutates")),
  );
  return blocks.filter(
    (code) => runsUnknownCode(code) || reliedOn(code, "mutates").some((part) => outer.has(part)),
  );
}
