// A folder of fixtures/examples is an example: the grammar of its name, the files that it imports, and a sample input.
import { DEFAULT_OPTIONS, type State } from "./state.ts";

const TEXTS = import.meta.glob<string>("../../../fixtures/examples/*/{*.pegjs,sample.*}", {
  query: "?raw",
  import: "default",
  eager: true,
});

export type Example = Omit<State, "tab">;

/** `base` is the folder of an example that this one extends. The playground has no folders, so its files come along. */
function load(folder: string, base?: string): Example {
  const filesIn = (wanted: string | undefined): Example["files"][number][] =>
    Object.entries(TEXTS)
      .filter(([path]) => path.split("/").at(-2) === wanted)
      .map(([path, text]) => ({ name: path.split("/").at(-1)!, text: text.replace(`"../${base}/`, '"./') }));
  const files = [...filesIn(folder), ...filesIn(base)];
  const main = files.find(({ name }) => name === `${folder}.pegjs`)!;
  return {
    files: [main, ...files.filter((file) => file !== main && file.name.endsWith(".pegjs"))],
    options: DEFAULT_OPTIONS,
    startRule: "",
    input: files.find(({ name }) => name.startsWith("sample."))!.text,
    openFile: main.name,
  };
}

export const EXAMPLES: Record<string, Example> = {
  Calculator: load("calculator"),
  JSON: load("json"),
  "Template language": load("template"),
  "Indented outline": load("outline"),
  SQL: load("sql"),
  "SQL dialect": load("postgres", "sql"),
  "Empty grammar": {
    files: [{ name: "grammar.pegjs", text: 'Start = ""\n' }],
    options: DEFAULT_OPTIONS,
    startRule: "",
    input: "",
    openFile: "grammar.pegjs",
  },
};

export const FIRST_STATE: State = { ...EXAMPLES.Calculator!, tab: "result" };

/** The title of the example whose grammar this is, unedited. */
export function exampleOf(files: State["files"]): string | undefined {
  const isSame = ([, example]: [string, Example]): boolean =>
    example.files.length === files.length &&
    example.files.every(
      ({ name, text }, index) => files[index]!.name === name && files[index]!.text === text,
    );
  return Object.entries(EXAMPLES).find(isSame)?.[0];
}
