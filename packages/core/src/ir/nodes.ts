// The intermediate representation: every name resolved, parameters expanded, and fewer kinds of node than the
// syntax tree. Expressions are immutable and may be shared; a rewrite gives a rule a new body.
import type { GrammarFile, Library } from "../resolve/files.ts";
import type { Definition } from "../resolve/rules.ts";
import type { Script } from "../resolve/scripts.ts";
import type { LocationRange } from "../support/location.ts";
import type { ClassPart, Level } from "../syntax/ast.ts";
import type { CharSet } from "./char-set.ts";

/** Rules that call only each other. */
export interface RuleSet {
  rules: Rule[];
}

export interface Program extends RuleSet {
  /** By the name that `startRule` takes; the first is the default. */
  startRules: Map<string, Rule>;
  /** Initializers of both kinds, in the order that they run. */
  initializers: Script[];
  /** The file that was asked for; the others are its imports. */
  root: GrammarFile;
}

/** A procedure that takes a position and gives the position after its match. */
export interface Rule {
  /** For people; several rules may have one name. */
  name: string;
  location: LocationRange;
  /** None for a rule that the compiler made up. An instance has that of the rule with parameters. */
  definition: Definition | undefined;
  /** The labels of its caller that an instance's arguments read. */
  parameters: Label[];
  body: Expression;
  /** What the runtime wraps the body in, innermost first. */
  layers: Layer[];
  /** False once it is known that no caller reads its value. */
  hasValue: boolean;
  /** For a rule with operator levels, until those are rewritten: the marker that each alternative is written with. */
  markers?: (Marker | undefined)[] | undefined;
  /** For a rule that the compiler made out of another: the one whose values it gives. */
  original?: Rule;
  /** The state that its memoized results are keyed by. */
  keyedBy?: string[];
  /** For a rule that grows: the left-recursive cycle that it is on. */
  cycle?: number;
}

export type Marker = Level["marker"];

export type Layer =
  /** Reports to the tracer. */
  | "trace"
  /** Memoizes results, and reuses one only where that cannot be observed. */
  | "memo"
  /** As "memo", but never reuses an object from an empty match, which could then be in the result twice. */
  | "memo-adjacent"
  /** Memoizes where its last match ended. */
  | "last"
  /** Runs once for each position, as `cache: true` promises. */
  | "cache"
  /** Breaks a left-recursive cycle, by matching again and again with the last result as a seed. */
  | "grow";

export interface Label {
  name: string;
  location: LocationRange;
  /** What it was bound to, before any rewrite. */
  expression: Expression;
  /** Code gets the string that it would have made of the list with `join("")`. */
  isJoined?: boolean;
}

/** A code block in one place. */
export interface Code {
  script: Script;
  /** The rule that it is written in. */
  ruleName: string;
  /** The labels in scope that it reads, each passed under its name. */
  labels: Label[];
}

export type Expression =
  | Terminal
  | Constant
  | Sequence
  | Choice
  | Repeat
  | Lookahead
  | Text
  | Named
  | Skippable
  | Bind
  | Action
  | Predicate
  | Call
  | Foreign
  | Recover
  | Fold
  | Seed
  | Held
  | With
  | Intrinsic
  | Report;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly location: LocationRange;
  /** The name of the rule that it is the inlined body of. */
  readonly inlined?: string;
}

export type Terminal = Literal | CharClass | AnyChar;

interface Expecting {
  /** It is known at compile time that its failure is not reported. */
  readonly isSuppressed?: boolean;
}

/** Never empty. */
export interface Literal extends Node<"literal">, Expecting {
  readonly text: string;
  readonly ignoreCase: boolean;
}

export interface CharClass extends Node<"class">, Expecting {
  readonly parts: readonly ClassPart[];
  readonly inverted: boolean;
  readonly ignoreCase: boolean;
  readonly unicode: boolean;
}

export interface AnyChar extends Node<"any">, Expecting {}

/** Always matches, and consumes nothing. `e?` is a choice of `e` and the constant null. */
export interface Constant extends Node<"constant"> {
  readonly value: "" | null;
}

export interface Sequence extends Node<"sequence"> {
  readonly items: readonly Expression[];
  /** The item that gives the value, or the items that make up a tuple. */
  readonly pick: number | readonly number[];
}

export interface Choice extends Node<"choice"> {
  readonly alternatives: readonly Expression[];
  /** For each alternative, the characters outside which it is known to fail at once. */
  readonly guards?: readonly (Guard | undefined)[];
}

export interface Guard {
  readonly chars: CharSet;
  /** What to report on skipping the last alternative. The others leave that to a later `Report`. */
  readonly expected: Expected;
}

/** What a failure reports. Lists are shared, which keeps them small however many rules lead to them. */
export type Expected = readonly (Terminal | Named | Unless | Expected)[];

/** At the head of a list: the list counts only if the character at the failure is not one of these. */
export interface Unless {
  readonly kind: "unless";
  readonly chars: CharSet;
}

export type Bound = number | Code;

interface Loop {
  /** The loop's number, if it records checkpoints for a retrace. See runtime/checkpoints.ts. */
  readonly checkpoint?: number;
}

export interface Repeat extends Node<"repeat">, Loop {
  readonly item: Expression;
  readonly delimiter: Expression | undefined;
  /** Null for an exact count, which is then in `max`. */
  readonly min: Bound | null;
  /** `Infinity` for none. */
  readonly max: Bound;
  /** `joined` is the string that `join("")` would make of the array. */
  readonly collects: "array" | "joined" | "nothing";
  /** What to do after an item that matched nothing, if there can be one. */
  readonly onStall?: "stop" | "continue";
  readonly scan?: Scan;
}

/** Characters that each make one item and nothing else, so that a tight loop can run over them. */
export interface Scan {
  readonly chars: CharSet;
  /** The tight loop leaves the last character to the item's own code, so that its failures are still reported. */
  readonly leavesLast: boolean;
}

interface Muting {
  /** Every failure inside is suppressed, so the parser need not be muted at run time. */
  readonly needsNoMuting?: boolean;
}

export interface Lookahead extends Node<"lookahead">, Muting {
  readonly negated: boolean;
  readonly expression: Expression;
}

export interface Text extends Node<"text"> {
  readonly expression: Expression;
}

/** Reports a failure as `name`, and none from inside. */
export interface Named extends Node<"named">, Expecting, Muting {
  readonly name: string;
  readonly expression: Expression;
}

/** A branch that is left out, past the budget for backtracking, where it has failed before. */
export interface Skippable extends Node<"skippable"> {
  readonly expression: Expression;
}

export interface Bind extends Node<"bind"> {
  readonly label: Label;
  readonly expression: Expression;
}

export interface Action extends Node<"action"> {
  readonly expression: Expression;
  readonly code: Code;
  /** Begins with the seed of a fold, so its text starts where the fold does. */
  readonly coversSeed?: boolean;
  /** Holds the position where its text starts, if a part of that was matched ahead of it. */
  readonly start?: Label | undefined;
}

export interface Predicate extends Node<"predicate"> {
  readonly negated: boolean;
  readonly code: Code;
}

/** Matches `expression` with other state, and then puts the state back. */
export interface With extends Node<"with"> {
  /** Assigns the new values. Without code, the indentation becomes that of this line. */
  readonly code: Code | undefined;
  readonly expression: Expression;
}

export interface Call extends Node<"call"> {
  readonly rule: Rule;
  readonly labels: readonly Label[];
}

export interface Foreign extends Node<"foreign"> {
  /** None in a faulty grammar, for a name that means nothing. */
  readonly library: Library | undefined;
  readonly name: string | undefined;
}

/** Both calls pass the same labels. */
export interface Recover extends Node<"recover"> {
  /** Tells this use from the others, in the parser and in its outline alike. */
  readonly site: number;
  readonly attempt: Call;
  readonly sync: Call;
}

/** Direct left recursion: `base`, then `step` for as long as it matches and gets further. */
export interface Fold extends Node<"fold">, Loop {
  readonly base: Expression;
  readonly step: Expression;
  /** It takes one step at the most. */
  readonly isOnce?: boolean;
  /** The step may read its seed even where nothing reads the fold. */
  readonly hasValue: boolean;
}

/** In the step of a fold: consumes nothing, and gives the value so far. */
export type Seed = Node<"seed">;

/** Consumes nothing, and gives the value of a label, or without one the position. */
export interface Held extends Node<"held"> {
  readonly label: Label | undefined;
}

/** A call into the runtime, which consumes nothing. Some are tests, and can fail. */
export interface Intrinsic extends Node<"intrinsic"> {
  readonly operation:
    /** Whether only blanks come before the position on its line, and then how they compare with the open levels. */
    | { name: "if-line-start" }
    | { name: "if-indented"; how: "same" | "deeper" | "open" }
    /** Between these two, failures are hidden from the error but not from `recover`. */
    | { name: "enter-name" | "leave-name" }
    /** Counts a try against the backtracking budget, and ends the parse with an error after too many. */
    | { name: "count-try" }
    /** Fails once a rule of the cycle has a seed at this position. */
    | { name: "unless-growing"; cycle: number }
    /** Whether a rule of the cycle has been entered at this position, and is not done. */
    | { name: "if-inside" | "if-outside"; cycle: number };
}

/** Consumes nothing, and reports what the alternatives that were skipped before it expected. */
export interface Report extends Node<"report"> {
  readonly expected: Expected;
  /** On these no alternative was skipped, so nothing is reported: that would move the furthest failure. */
  readonly emptyOn: CharSet;
}
