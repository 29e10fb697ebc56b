// Finds the bracket or quote that an error is inside of, if the rest of the input does not close it.

/** Of a longer rest nothing is claimed, so that the cost of an error does not grow with the input. */
const peg$MAX_REST = 4096;

/** The innermost bracket, if all the misses agree on it. */
function peg$unclosed(misses: peg$Miss[]): peg$Bracket | undefined {
  const { pos = 0, bracket } = misses[0] ?? {};
  const agrees = (miss: peg$Miss): boolean =>
    miss.bracket?.start === bracket?.start && !miss.bracket?.isClosed;
  if (!bracket || !misses.every(agrees) || peg$input.length - pos > peg$MAX_REST) return undefined;
  // The error may be in the middle of a closing mark such as `}}`.
  const from = Math.max(pos - bracket.close.length + 1, bracket.start + bracket.open.length);
  return peg$mayClose(peg$input.substring(from), bracket) ? undefined : bracket;
}

/** The rest has not been parsed, so this goes by counting. In doubt, the bracket is closed. */
function peg$mayClose(rest: string, { open, close }: peg$Bracket): boolean {
  const parts = rest.split(close);
  // A string that stops at a line break is open if the quotes after it pair up among themselves.
  if (open === close && /^[\r\n]/.test(rest)) return parts.length % 2 === 0;
  if (!/^[([{]+$/.test(open)) return parts.length > 1;

  // Every closing mark counts, but no opening one in what might be a string, an escape or a comment.
  const literals = /(["'`])(?:\\[^]|[^])*?(?:\1|$)|\\.|\/\*[^]*?(?:\*\/|$)|(?:\/\/|--|[#;%]).*/g;
  const code = rest.replace(literals, (text) => text.split(open).join(" "));
  let depth = 1;
  for (const part of code.split(close).slice(0, -1)) {
    const opened = part.split(open).length - 1;
    depth += opened - 1;
    if (depth === 0) return true;
  }
  return false;
}
