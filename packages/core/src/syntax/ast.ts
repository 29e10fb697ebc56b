// The syntax tree. Nodes have Peggy's shapes, so that plugins written for Peggy can work on them.
import type { Locate, LocationRange } from "../support/location.ts";
import type { MARKERS } from "./keywords.ts";

interface Located {
  location: LocationRange;
}

interface Typed<Type extends string> extends Located {
  type: Type;
}

interface Unary<Type extends string> extends Typed<Type> {
  expression: Expression;
}

/** A node that holds user code, without its braces. */
export interface CodeBlock extends Located {
  code: string;
  codeLocation: LocationRange;
  /** If `code` is a translation, this gives the place in the grammar of a range of offsets in `code`. */
  locate?: Locate;
}

export interface Grammar extends Typed<"grammar"> {
  imports: Import[];
  /** The initializers are lists when several sources were combined. */
  topLevelInitializer: TopLevelInitializer | TopLevelInitializer[] | null;
  initializer: Initializer | Initializer[] | null;
  /** This field is absent from a grammar without `%state`. */
  states?: State[];
  rules: Rule[];
  /** The comments, in source order. The field is not enumerable, and is absent from a tree that another parser made. */
  comments?: Comment[];
}

export interface Comment extends Typed<"comment"> {
  multiline: boolean;
  /** The text between the delimiters. */
  text: string;
}

export interface Import extends Typed<"grammar_import"> {
  what: ImportBinding[];
  from: { type: "import_module_specifier"; module: string; location: LocationRange };
  /** This is set for `%extend "./base.pegjs"`, which is read as an import without bindings. */
  extends?: true;
}

export type ImportBinding = Located & { binding: string } & (
    | { type: "import_binding" | "import_binding_all" | "import_binding_default" }
    | { type: "import_binding_rename"; rename: string; renameLocation: LocationRange }
  );

export interface TopLevelInitializer extends Typed<"top_level_initializer">, CodeBlock {}

export interface Initializer extends Typed<"initializer">, CodeBlock {}

/** `%state name = value`. Its code is all of `name = value`. */
export interface State extends Typed<"state">, CodeBlock {
  name: string;
}

export interface Rule extends Typed<"rule"> {
  name: string;
  nameLocation: LocationRange;
  /** This field is absent from a rule without parameters. */
  parameters?: Parameter[];
  expression: Expression;
}

export interface Parameter extends Typed<"parameter"> {
  name: string;
}

export type Expression =
  | Named
  | Choice
  | Action
  | Sequence
  | Labeled
  | Prefixed
  | Suffixed
  | Repeated
  | Group
  | Reference
  | SemanticPredicate
  | Literal
  | CharacterClass
  | Any
  | Level
  | After
  | Operand
  | With
  | Lines
  | Broken;

/** The body of a rule that has a display name. */
export interface Named extends Unary<"named"> {
  name: string;
}

export interface Choice extends Typed<"choice"> {
  alternatives: Expression[];
}

export interface Action extends Unary<"action">, CodeBlock {}

export interface Sequence extends Typed<"sequence"> {
  elements: Expression[];
}

export interface Labeled extends Unary<"labeled"> {
  /** The label is null for a bare `@`. */
  label: string | null;
  labelLocation: LocationRange;
  pick?: true;
}

export interface Prefixed extends Unary<"text" | "simple_and" | "simple_not"> {}

export interface Suffixed extends Unary<"optional" | "zero_or_more" | "one_or_more"> {}

export interface Repeated extends Unary<"repeated"> {
  /** The minimum is null for an exact count, which is then in `max`. */
  min: Boundary | null;
  max: Boundary;
  delimiter: Expression | null;
}

export type Boundary =
  /** A bound that was left out has no location. Its value is 0 as a minimum, and null as a maximum. */
  | { type: "constant"; value: number | null; location?: LocationRange }
  | { type: "variable"; value: string; location: LocationRange }
  | { type: "function"; value: string; codeLocation: LocationRange; location: LocationRange };

/** Brackets around a sequence or a label, which end the scope of labels. Other brackets leave no node. */
export interface Group extends Unary<"group"> {}

export type Reference = RuleReference | LibraryReference | SuperReference;

export interface RuleReference extends Typed<"rule_ref"> {
  name: string;
  arguments?: Expression[];
}

/** `library.name`, where `library` is a namespace import. */
export interface LibraryReference extends Typed<"library_ref"> {
  name: string;
  library: string;
  libraryNumber: number;
  arguments?: Expression[];
}

/** The rule that the surrounding rule replaces. Without arguments, it gets those of the surrounding rule. */
export interface SuperReference extends Typed<"super_ref"> {
  name: "%super";
  arguments?: Expression[];
}

export interface SemanticPredicate extends Typed<"semantic_and" | "semantic_not">, CodeBlock {}

export interface Literal extends Typed<"literal"> {
  value: string;
  ignoreCase: boolean;
}

export interface CharacterClass extends Typed<"class"> {
  parts: ClassPart[];
  inverted: boolean;
  ignoreCase: boolean;
  unicode: boolean;
}

export type ClassPart = string | [string, string] | ClassEscape;

/** A Unicode property; `value` is the escape without its backslash, such as `p{L}`. */
export interface ClassEscape extends Typed<"classEscape"> {
  value: string;
  unicode: true;
}

export interface Any extends Typed<"any"> {}

/** An alternative of a rule, with a marker such as `%left` that opens a level of operators. */
export interface Level extends Unary<"level"> {
  marker: (typeof MARKERS)[number];
}

/** `%after<operator> alternative`, which stands at the end of the inherited level that has the operator. */
export interface After extends Unary<"after"> {
  operator: Literal | RuleReference | LibraryReference;
}

/** `%operand`: an expression of the levels that are tighter than that of the surrounding alternative. */
export interface Operand extends Typed<"operand"> {}

/** `%with(name = value) expression`. Its code is what stands between the brackets. */
export interface With extends Unary<"with">, CodeBlock {}

/** `%lines<Item, Comment>`, and likewise `%block` and `%next`. The comment is optional. */
export interface Lines extends Typed<"lines" | "block" | "next"> {
  arguments: Expression[];
}

/** The body of a rule with a syntax error. It holds the expressions before the error that are whole. */
export interface Broken extends Typed<"error"> {
  parts: Expression[];
}

export type Node = Grammar | Import | TopLevelInitializer | Initializer | State | Rule | Expression;
