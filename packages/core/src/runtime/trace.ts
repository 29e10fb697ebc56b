class peg$DefaultTracer implements peg$ParserTracer {
  declare indentLevel: number;

  constructor() {
    this.indentLevel = 0;
  }

  trace({ type, rule, location: { start, end } }: peg$ParserTracerEvent): void {
    if (!/^rule\.(enter|match|fail)$/.test(type)) throw new Error(`Invalid event type: ${type}.`);
    const level = type === "rule.enter" ? this.indentLevel++ : --this.indentLevel;
    const { console } = globalThis as { console?: { log(line: string): void } };
    console?.log(
      `${start.line}:${start.column}-${end.line}:${end.column} ${type.padEnd(10)} ${"".padEnd(2 * level)}${rule}`,
    );
  }
}

let peg$tracer: peg$ParserTracer | undefined = undefined;

function peg$trace(body: peg$Rule, rule: string): peg$Rule {
  function locate(start: number, end: number): peg$LocationRange {
    const location = peg$computeLocation(start, end);
    const { source } = location;
    return typeof source?.offset === "function"
      ? { source, start: source.offset(location.start), end: source.offset(location.end) }
      : location;
  }
  return (pos, ...labels) => {
    const tracer: peg$ParserTracer =
      peg$tracer || (peg$tracer = peg$options.tracer || new peg$DefaultTracer());
    if (peg$with.budget) peg$lastEffect = ++peg$clock;
    tracer.trace({ type: "rule.enter", rule, location: locate(pos, pos) });
    const end = body(pos, ...labels);
    if (end < 0) tracer.trace({ type: "rule.fail", rule, location: locate(pos, pos) });
    else tracer.trace({ type: "rule.match", rule, result: peg$value, location: locate(pos, end) });
    return end;
  };
}
