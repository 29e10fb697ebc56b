// All that is needed of TypeScript. Versions 5 and 6 share one API; version 7 has another.

export interface Range {
  start: number;
  end: number;
}

export interface TypeFault extends Range {
  code: number;
  message: string;
}

/** A module that is not on disk, among the files of a project. */
export interface OpenModule {
  /** The type of the expression at each range, as the top of the module would spell it. */
  typesAt(ranges: Range[]): string[];
  /** Whether the first expression has the type of the second. */
  fits(pairs: [Range, Range][]): boolean[];
  faults(): TypeFault[];
  /** The files on disk that the module was read with, except those of the standard library. */
  inputs(): string[];
  /** The module's declaration, or undefined if TypeScript cannot write one. */
  declaration(): string | undefined;
}

export interface TypeScript {
  /** The version of a TypeScript that is too old to be asked. Such a TypeScript counts as missing. */
  unsupportedVersion?: string;
  /** `overrides` are compiler options, as in a tsconfig. Files on disk are seen as they are now. */
  withModule<T>(
    path: string,
    text: string,
    overrides: Record<string, unknown>,
    use: (module: OpenModule) => T,
  ): T;
}

/** The path of a tsconfig, or the `compilerOptions` of one. */
export type Configuration = string | Record<string, unknown>;

export const DEFAULT_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
};

/**
 * The project's own declarations may hold globals. The declarations of grammars are left out, as they are what is being
 * made.
 */
export const isAmbient = (path: string): boolean => /(?<!\.peg(?:js|gy)?)\.d\.[cm]?ts$/.test(path);

export const isInput = (path: string): boolean => !/\/lib\.[\w.]*d\.ts$|\.pegsmith\.ts$/.test(path);

/** The part of a syntax tree that both APIs have. */
interface TreeNode<Node> {
  readonly pos: number;
  readonly end: number;
  getStart(): number;
  forEachChild(visit: (child: Node) => Node | undefined): Node | undefined;
}

/** The innermost node that covers just `range`. */
export function findNode<Node extends TreeNode<Node>>(root: Node, { start, end }: Range): Node | undefined {
  let found;
  for (let node: Node | undefined = root; node;) {
    if (node.end === end && node.getStart() === start) found = node;
    node = node.forEachChild((child) => (child.pos <= start && end <= child.end ? child : undefined));
  }
  return found;
}
