// `analyze` beside Lezer's hand-written grammars, on the same texts.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { parser as javascript } from "@lezer/javascript";
import { parser as json } from "@lezer/json";
import { transformSync } from "esbuild";
import { CURRENT } from "./compilers.ts";
import { CORPUS } from "./corpus.ts";
import { peak, type Peak, race } from "./measure.ts";
import { installed } from "./paths.ts";

const LEZER = { json, javascript };
type Language = keyof typeof LEZER;
export const LANGUAGES = Object.keys(LEZER) as Language[];

async function setUp(language: Language): Promise<{
  analyze(text: string, mistakes?: number): unknown;
  source(editor: boolean): string;
  large(scale: number): string;
}> {
  const { generate } = (await import(pathToFileURL(CURRENT).href)) as {
    generate(text: string, options: object): { analyze(text: string): { errors: unknown[] } };
  };
  const { grammar, large } = CORPUS.find(({ name }) => name === language)!;
  const text = readFileSync(installed(grammar), "utf8");
  const parser = generate(text, { editor: true });
  return {
    analyze(input, mistakes) {
      const result = parser.analyze(input);
      if (mistakes !== undefined && result.errors.length !== mistakes)
        throw new Error(`${language}: ${result.errors.length} errors for ${mistakes} mistakes`);
      return result;
    },
    source: (editor) => String(generate(text, { editor, format: "es", output: "source" })),
    large,
  };
}

/** Doubles the next comma that ends a line, from every so many lines on. */
function withMistakes(text: string, everyLines: number): string {
  let due = everyLines;
  const lines = text.split("\n").map((line, index) => {
    if (index < due || !/^[^/*]*[^\]]*,$/.test(line)) return line;
    due += everyLines;
    return `${line} ,`;
  });
  return lines.join("\n");
}

export async function analyzing(
  language: Language,
): Promise<{ ms: Partial<Record<"Lezer" | "valid" | "mistake" | "cut", number>>; added: number }> {
  const { analyze, source, large } = await setUp(language);
  const valid = large(1);
  const mistake = withMistakes(valid, (valid.split("\n").length >> 1) + 1);
  const cut = valid.slice(0, valid.lastIndexOf(",\n") + 1);
  const bytes = (editor: boolean): number =>
    gzipSync(transformSync(source(editor), { minify: true }).code).length;
  const works = new Map([
    ["Lezer", () => LEZER[language].parse(valid)],
    ["valid", () => analyze(valid, 0)],
    ["mistake", () => analyze(mistake, 1)],
    ["cut", () => analyze(cut, 1)],
  ] as const);
  return { ms: race(works), added: bytes(true) - bytes(false) };
}

/** What ten times the text takes, as a multiple, without mistakes and with one every hundred lines. */
export async function analysisGrowth(language: Language): Promise<Record<"valid" | "broken", Peak>> {
  const { analyze, large } = await setUp(language);
  function growth(textOf: (scale: number) => string): Peak {
    const [once, tenfold] = [1, 10].map((scale) => peak(analyze, textOf(1), textOf(scale))) as [Peak, Peak];
    return { ms: tenfold.ms / once.ms, bytes: tenfold.bytes / once.bytes };
  }
  return { valid: growth(large), broken: growth((scale) => withMistakes(large(scale), 100)) };
}
