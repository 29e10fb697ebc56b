// `--dts`: the declaration of a parser that is written to a file.
import { extname } from "node:path";
import type { Compilation } from "@pegsmith/project";
import { declareParser } from "@pegsmith/project/infer";
import { Mistake } from "../failure.ts";
import { printDiagnostics } from "../terminal.ts";
import { withoutExtension } from "./plan.ts";
import type { OutputFile } from "./write.ts";

/** Peggy writes `x.d.ts` for `x.mjs` and `x.cjs` too. TypeScript looks for `x.d.mts` or `x.d.cts`, so both are written. */
export function declarationsOf(compilation: Compilation, parser: string, isVerbose = false): OutputFile[] {
  if (compilation.settings.language === "ts")
    throw new Mistake("--dts is for a parser in JavaScript; one in TypeScript has its types");
  const stem = withoutExtension(parser);
  const paths = [
    `${stem}.d.ts`,
    ...(/^\.[cm]js$/.test(extname(parser)) ? [`${stem}.d.${extname(parser)[1]}ts`] : []),
  ];
  return paths.map((path, index) => {
    const { text, diagnostics } = declareParser(compilation, parser, path);
    const shown = diagnostics.filter(({ severity }) => index === 0 && (severity !== "info" || isVerbose));
    printDiagnostics(shown, compilation.sources);
    return [path, text!];
  });
}
