/**
 * Reuses the last match of a rule with no code and no value, such as the blanks that each level of operators looks past
 * in turn.
 */
function peg$lastMatch(rule: peg$Rule): peg$Rule {
  // The key is the position, or `~pos` for a muted match, which has not reported its failures.
  const last = { key: peg$MUTED, end: 0 };
  peg$resets.push(() => (last.key = peg$MUTED));
  return (pos) => {
    const key = peg$maxFailPos === peg$MUTED ? ~pos : pos;
    if (key !== last.key) {
      last.end = rule(pos);
      last.key = key;
    }
    return last.end;
  };
}
