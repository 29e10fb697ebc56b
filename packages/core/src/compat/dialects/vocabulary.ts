// The names that each old version gave to code.
import type { Identifier } from "acorn";
import { diagnostic, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { isProbed, ownerOf } from "../../js/context.ts";
import type { Block } from "./block.ts";
import type { Support } from "./support.ts";
import type { OldDialect } from "./syntax.ts";

export interface Provider {
  dialect: OldDialect;
  tracksLines: boolean;
  /** The names that the initializers declare. */
  shared: Set<string>;
  support: Support;
  strictName(name: string): string;
}

/** The variables of a parse that code could assign to. */
export const PARSER_VARIABLES: Record<OldDialect, string[]> = {
  "0.7": ["input", "pos"],
  "0.8": ["input", "options"],
};

/** Variables of a 0.7 parser that its grammar's code could reach, and that have no counterpart here. */
const INTERNALS_07 =
  /^(cleanupExpected|computeErrorPosition|matchFailed|padLeft|parse_.+|parseFunctions|quote|reportFailures|rightmostFailures(Expected|Pos)|startRule)$/;

export function* reportMissingInternals(block: Block, { dialect, shared }: Provider): Iterable<Diagnostic> {
  for (const name of dialect === "0.7" ? block.scopes.free.keys() : []) {
    const [use] = INTERNALS_07.test(name) && !shared.has(name) ? block.outerUses(name) : [];
    if (use) yield diagnostic("unknown-internal", block.place(use.start, use.end), { name });
  }
}

/** What 0.7 passed to an action or a predicate before its labels. */
export function positionParameters({ dialect, tracksLines }: Provider): string[] {
  return dialect === "0.8" ? [] : tracksLines ? ["offset", "line", "column"] : ["offset"];
}

export function provideNames(block: Block, provider: Provider): void {
  if (provider.dialect === "0.7") provide07(block, provider);
  else provide08(block, provider);
  provideCall(block, provider);
}

function provide07(block: Block, provider: Provider): void {
  const { tracksLines, shared, support } = provider;
  const parameters = positionParameters(provider);
  for (const name of block.node.type === "initializer" ? [] : ["offset", "line", "column"]) {
    // 0.7 had `line` and `column` only with `trackLineAndColumn`. Code that reads them must have been built with it.
    const uses = shared.has(name) ? [] : block.outerUses(name);
    const isMissed = uses.length > 0 && !uses.some((use) => isProbed(use, block.scopes));
    const isWanted = parameters.includes(name) ? block.mentions(name) : isMissed;
    if (!isWanted || block.labels.has(name)) continue;
    const start = `${support.use("peg$oldStart")}()`;
    block.declare(name, name === "offset" ? start : `${support.use("peg$oldAt")}(${start}).${name}`);
  }

  if (shared.has("pos")) return;
  const moves = block.scopes.free.get("pos")?.some(({ isWrite }) => isWrite) && !tracksLines;
  for (const use of block.outerUses("pos")) {
    const end = moves ? "peg$currPos" : `${support.use("peg$oldEnd")}()`;
    block.replace(use, tracksLines ? `${support.use("peg$oldAt")}(${end})` : end);
  }
}

function provide08(block: Block, { shared, support }: Provider): void {
  const uses = (name: string): Identifier[] => (shared.has(name) ? [] : block.outerUses(name));
  for (const name of ["line", "column"] as const)
    if (!shared.has(name) && !block.labels.has(name) && block.mentions(name)) support.use(name);
  for (const use of uses("parse")) block.replace(use, "peg$parse");
  for (const use of uses("peg$reportedPos")) block.replace(use, "peg$savedPos");
  for (const use of uses("peg$computePosDetails")) block.replace(use, support.use("peg$oldAt"));
  for (const use of uses("SyntaxError")) {
    const parent = block.scopes.parentOf.get(use)!;
    const isConstructed = parent.type === "NewExpression" && parent.callee === use;
    block.replace(use, isConstructed ? support.use("peg$oldError") : "peg$SyntaxError");
  }
}

/** The initializer ran as a part of `parse`, and saw its `this` and its arguments. */
function provideCall(block: Block, provider: Provider): void {
  const { support, strictName } = provider;
  const isInitializer = block.node.type === "initializer";
  if (block.readsArguments) {
    const names = [...positionParameters(provider), ...block.labels.keys()].map(strictName);
    const value = isInitializer ? support.ofCall("arguments") : `[${names.join(", ")}]`;
    block.declare(strictName("arguments"), value);
  }
  const selves = block.scopes.selves.filter((node) => !ownerOf(node, block.scopes));
  if (!isInitializer || selves.length === 0) return;
  block.declare("peg$oldThis", support.ofCall("self"));
  for (const node of selves) block.replace(node, "peg$oldThis");
}
