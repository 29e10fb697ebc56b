// Display names in a parser that recovers and has Peggy's errors: see normalize/report-inside-names.ts.

/** For each open rule with a display name that hides failures, the outer `peg$maxFailPos`. */
let peg$openNames: (number | undefined)[] | undefined = undefined;

/** A name hides nothing from the match that looks for the furthest failure, nor once an attempt inside it has recovered. */
function peg$enterName(pos: number): void {
  const hides = !peg$plan || (!peg$plan.worded && !peg$plan.isCompleting && pos > peg$plan.lastStart);
  (peg$openNames || (peg$openNames = [])).push(hides ? peg$maxFailPos : undefined);
  if (hides) peg$maxFailPos = peg$MUTED;
}

function peg$leaveName(): void {
  peg$maxFailPos = peg$openNames!.pop() ?? peg$maxFailPos;
}
