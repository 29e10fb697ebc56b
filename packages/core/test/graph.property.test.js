import fc from "fast-check";
import { expect, test } from "vitest";
import { depthFirst, reachable } from "../src/support/graph.ts";
import { runs } from "./support/grammars.js";

const NODES = [0, 1, 2, 3, 4, 5, 6];
const graphs = fc.tuple(...NODES.map(() => fc.array(fc.constantFrom(...NODES), { maxLength: 3 })));

test("one search gives an order, the cycles and their breakers, as reachability defines them", () => {
  fc.assert(
    fc.property(graphs, (edges) => {
      const leadsTo = (from, to, without = new Set()) =>
        reachable(edges[from], (node) => (without.has(node) ? [] : edges[node])).has(to);
      const { postorder, cycles, cycleBreakers } = depthFirst(NODES, (node) => edges[node]);

      expect(postorder.toSorted()).toEqual(NODES);
      for (const node of NODES) {
        const component = NODES.filter((other) => leadsTo(node, other) && leadsTo(other, node));
        expect(cycles.flatMap((cycle) => (cycle.includes(node) ? cycle : [])).toSorted()).toEqual(component);
        expect(cycleBreakers.has(node) ? leadsTo(node, node) : !leadsTo(node, node, cycleBreakers)).toBe(
          true,
        );
        const later = edges[node].filter((next) => postorder.indexOf(next) >= postorder.indexOf(node));
        expect(later.filter((next) => !cycleBreakers.has(next))).toEqual([]);
      }
    }),
    runs(300),
  );
});
