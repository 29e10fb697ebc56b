// Display names in a parser that recovers and has Peggy's errors: see normalize/report-inside-names.ts.

/** The furthest failure inside a rule with a display name. Recordings keep it as they keep `peg$maxFailPos`. */
let peg$hiddenFailPos = 0;

/** For each open rule with a display name: its recording under `tryParse`, and otherwise the outer `peg$maxFailPos`. */
let peg$openNames: (peg$Recording | number)[] | undefined = undefined;

function peg$enterName(pos: number): void {
  (peg$openNames || (peg$openNames = [])).push(peg$errors ? peg$startRecording(pos) : peg$maxFailPos);
  if (!peg$errors) peg$maxFailPos = peg$MUTED;
}

function peg$leaveName(): void {
  const open = peg$openNames!.pop()!;
  if (typeof open === "number") {
    peg$maxFailPos = open;
    return;
  }
  const { failures, failPos, hiddenFailPos } = peg$stopRecording(open, -1);
  peg$hideFailure(Math.max(failures!.length > 0 ? failPos : 0, hiddenFailPos!));
}

function peg$hideFailure(pos: number): void {
  if (peg$maxFailPos !== peg$MUTED && pos > peg$hiddenFailPos) peg$hiddenFailPos = pos;
}
