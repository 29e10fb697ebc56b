// Everything that a link carries.

export interface GrammarFile {
  name: string;
  text: string;
}

/** The values of each option, with its default first. */
export const OPTION_VALUES = {
  errors: ["readable", "peggy"],
  optimize: ["speed", "size"],
  dialect: ["peggy", "0.8", "0.7"],
  completion: [true, false],
  cache: [false, true],
} as const;

export type Options = { [Name in keyof typeof OPTION_VALUES]: (typeof OPTION_VALUES)[Name][number] };

export const DEFAULT_OPTIONS = Object.fromEntries(
  Object.entries(OPTION_VALUES).map(([name, [first]]) => [name, first]),
) as Options;

export const TABS = ["result", "tree", "code", "types", "diagrams", "profile"] as const;

export type Tab = (typeof TABS)[number];

/** What the compiler is given. */
export interface Project {
  /** The first file is compiled, and may import the others. */
  files: readonly [GrammarFile, ...GrammarFile[]];
  options: Options;
  /** The start rule is empty for the grammar's own. */
  startRule: string;
}

export interface State extends Project {
  input: string;
  openFile: string;
  tab: Tab;
}

export function mapFiles(files: State["files"], change: (file: GrammarFile) => GrammarFile): State["files"] {
  const [first, ...others] = files;
  return [change(first), ...others.map(change)];
}
