class peg$SyntaxError extends SyntaxError {
  declare expected: peg$Expectation[] | null;
  declare found: string | null;
  declare location: peg$LocationRange;
  declare context?: string[];
  declare notes?: { message: string; location: peg$LocationRange }[];
  declare hints?: Omit<peg$Hint, "text">[];
  declare fix?: { title: string; edits: peg$Edit[] };

  constructor(
    message: string,
    expected: peg$Expectation[] | null,
    found: string | null,
    location: peg$LocationRange,
  ) {
    super(message);
    this.expected = expected;
    this.found = found;
    this.location = location;
    this.name = "SyntaxError";
  }

  format(sources: { source?: unknown; text: string }[]): string {
    return `Error: ${this.message}${this.location ? peg$frame(this.location, sources) : ""}`;
  }

  static buildMessage(expected: peg$Expectation[], found: string | null): string {
    const names = [...new Set(expected.map(peg$describe))].sort();
    const last = names.pop();
    const others = names.length === 1 ? `${names} or ` : `${names.join(", ")}, or `;
    return `Expected ${last === undefined || names.length ? others : ""}${last} but ${found ? peg$quote(found) : "end of input"} found.`;
  }
}

function peg$frame(
  { source, start, end }: peg$LocationRange,
  sources: { source?: unknown; text: string }[],
): string {
  const shown: peg$Location = typeof source?.offset === "function" ? source.offset(start) : start;
  const place = `${source}:${shown.line}:${shown.column}`;
  const line = sources.find((each) => each.source === source)?.text.split(/\r\n?|\n/)[start.line - 1];
  if (line === undefined) return `\n at ${place}`;
  const gutter = `\n${" ".repeat(`${shown.line}`.length)} |`;
  const width = (start.line === end.line ? end.column : line.length + 1) - start.column || 1;
  if (peg$with.readableErrors) {
    const indent = " ".repeat(peg$displayWidth(line.substring(0, start.column - 1)) + 1);
    const carets = "^".repeat(peg$displayWidth(line.substr(start.column - 1, width)) || 1);
    return `\n --> ${place}${gutter}\n${shown.line} | ${line.replace(/\t/g, " ")}${gutter}${indent}${carets}`;
  } else {
    return `\n --> ${place}${gutter}\n${shown.line} | ${line}${gutter}${" ".repeat(start.column)}${"".padEnd(width, "^")}`;
  }
}

function peg$describe(item: peg$Expectation): string {
  if (item.type === "literal") return peg$quote(item.text);
  if (item.type === "other") return item.description;
  if (item.type !== "class") return item.type === "any" ? "any character" : "end of input";
  return `[${item.inverted ? "^" : ""}${item.parts.map(peg$describePart).join("")}]${item.unicode ? "u" : ""}`;
}

function peg$describePart(part: string | string[]): string {
  return typeof part === "string"
    ? peg$escape(part, /[\\\]^-]|[^ -~]/gu)
    : part.map(peg$describePart).join("-");
}

function peg$quote(text: string): string {
  return `"${peg$escape(text, /[\\"]|[^ -~]/gu)}"`;
}

/** `candidates` finds the marks to escape, and all but printable ASCII. The Unicode pattern is slow, so it comes last. */
function peg$escape(text: string, candidates: RegExp): string {
  return text.replace(candidates, (char) => {
    if (char > "\x9f" && !/[\p{C}\p{Mn}\p{Mc}]/u.test(char)) return char;
    const hex = char.codePointAt(0)!.toString(16).toUpperCase();
    const code = char > "\x9f" ? `u{${hex}}` : `x${hex.padStart(2, "0")}`;
    return `\\${"0tnr"["\0\t\n\r".indexOf(char)] || (char > " " && char < "~" ? char : code)}`;
  });
}
