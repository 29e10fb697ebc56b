// The intermediate representation: every name resolved, parameters expanded, and fewer kinds of node than the
// syntax tree. Expressions are immutable and may be shared; a rewrite gives a rule a new body.
import type { Edit } from "../js/edits.ts";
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
  /** The start rules, by the name that `startRule` takes. The first is the default. */
  startRules: Map<string, Rule>;
  /** Initializers of both kinds, in the order that they run. */
  initializers: Script[];
  /** The file that was asked for. All other files are its imports. */
  root: GrammarFile;
}

/** A procedure that takes a position and gives the position after its match. */
export interface Rule {
  /** The name is for people to read, and several rules may share it. */
  name: string;
  location: LocationRange;
  /** A rule that the compiler made up has no definition. An instance has the definition of the rule with parameters. */
  definition: Definition | undefined;
  /** For an instance, the labels of the caller that the arguments read. */
  parameters: Label[];
  body: Expression;
  /** What the runtime wraps the body in, innermost first. */
  layers: Layer[];
  /** This becomes false once it is known that no caller reads the rule's value. */
  hasValue: boolean;
  /**
   * The marker that each alternative is written with. Only a rule with operator levels has markers, until the levels
   * are rewritten.
   */
  markers?: (Marker | undefined)[] | undefined;
  /** For the rule that stands for `%operand`: the rule with levels, and the level that the operand is tighter than. */
  operandOf?: { rule: Rule; level: number };
  /** The rule has been replaced, and only `%super` leads to it. */
  isReplaced?: boolean;
  /** If the compiler made this rule out of another, the rule whose values it gives. */
  original?: Rule;
  /** The state that the rule's memoized results are keyed by. */
  keyedBy?: string[];
  /** If the rule grows a seed, the number of the left-recursive cycle that the rule is on. */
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
  /** Memoizes where the rule's last match ended. */
  | "last"
  /** Runs once for each position, as `cache: true` promises. */
  | "cache"
  /** Breaks a left-recursive cycle, by matching again and again with the last result as a seed. */
  | "grow";

export interface Label {
  name: string;
  location: LocationRange;
  /** The expression that the label was bound to, before any rewrite. */
  expression: Expression;
  /** Code gets the string that it would have made of the list with `join("")`. */
  isJoined?: boolean;
}

/** A code block in one place. */
export interface Code {
  script: Script;
  /** The name of the rule that the block is written in. */
  ruleName: string;
  /** The labels in scope that the block reads. Each is passed under its name. */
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
  /** If the node is the inlined body of a rule, the name of that rule. */
  readonly inlined?: string;
}

export type Terminal = Literal | CharClass | AnyChar;

interface Expecting {
  /** The node's failure is known at compile time not to be reported. */
  readonly isSuppressed?: boolean;
}

/** The text of a literal is never empty. */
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
  /** For each alternative, the characters outside which the alternative is known to fail at once. */
  readonly guards?: readonly (Guard | undefined)[];
}

export interface Guard {
  readonly chars: CharSet;
  /**
   * What to report on skipping the last alternative. Earlier alternatives leave their reports to a later `Report` node.
   */
  readonly expected: Expected;
}

/** What a failure reports. Lists are shared, which keeps them small however many rules lead to them. */
export type Expected = readonly (Terminal | Named | Unless | Expected)[];

/** A list that begins with this node counts only if the character at the failure is not in `chars`. */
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
  /** The minimum is null for an exact count, which is then in `max`. */
  readonly min: Bound | null;
  /** The maximum is `Infinity` for a loop without a limit. */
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
  /** The action's expression begins with the seed of a fold, so the action's text starts where the fold does. */
  readonly coversSeed?: boolean;
  /**
   * A label for the position where the action's text starts, if a part of that text was matched ahead of the action.
   */
  readonly start?: Label | undefined;
  /** What the optimizer has changed in the text of the code, for this use of it. */
  readonly edits?: readonly Edit[];
}

export interface Predicate extends Node<"predicate"> {
  readonly negated: boolean;
  readonly code: Code;
}

/** Matches `expression` with other state, and then puts the state back. */
export interface With extends Node<"with"> {
  /** The code assigns the new values. Without code, the indentation is set to the indentation of the current line. */
  readonly code: Code | undefined;
  readonly expression: Expression;
}

export interface Call extends Node<"call"> {
  readonly rule: Rule;
  readonly labels: readonly Label[];
}

export interface Foreign extends Node<"foreign"> {
  /** There is no library in a faulty grammar, where the node stands for a name that means nothing. */
  readonly library: Library | undefined;
  readonly name: string | undefined;
}

/** A use of `recover`. The calls `attempt` and `sync` pass the same labels. */
export interface Recover extends Node<"recover"> {
  /** A number that tells this use of `recover` from other uses, in the parser and in its outline alike. */
  readonly site: number;
  readonly attempt: Call;
  readonly sync: Call;
}

/** Direct left recursion: `base`, then `step` for as long as it matches and gets further. */
export interface Fold extends Node<"fold">, Loop {
  readonly base: Expression;
  readonly step: Expression;
  /** The fold takes one step at the most. */
  readonly isOnce?: boolean;
  /** Whether the fold builds a value. The step may read its seed even where nothing reads the fold. */
  readonly hasValue: boolean;
}

/** A seed stands in the step of a fold. It consumes nothing, and gives the fold's value so far. */
export type Seed = Node<"seed">;

/** Consumes nothing, and gives the value of `label`. Without a label, the node gives the position. */
export interface Held extends Node<"held"> {
  readonly label: Label | undefined;
}

/** A call into the runtime, which consumes nothing. Some are tests, and can fail. */
export interface Intrinsic extends Node<"intrinsic"> {
  readonly operation:
    /**
     * These test whether only blanks come before the position on its line, and how those blanks compare with the open
     * levels.
     */
    | { name: "if-line-start" }
    | { name: "if-indented"; how: "same" | "deeper" | "open" }
    /** Between `enter-name` and `leave-name`, failures are hidden from the error but not from `recover`. */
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
  /**
   * On these characters no alternative was skipped. Nothing is reported there, as a report would move the furthest
   * failure.
   */
  readonly emptyOn: CharSet;
}
