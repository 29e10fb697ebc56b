// `--dts`: the declaration of a parser that is written to a file.
import { extname } from "node:path";
import type { Compilation } from "@pegsmith/project";
import { declareParser } from "@pegsmith/project/infer";
import { Mistake } from "../failure.ts";
import { printDiagnostics, quoted } from "../terminal.ts";
import { holdsOwnWork } from "./own-work.ts";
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
    if (text === undefined) throw new Mistake(`Cannot write ${quoted(path)}: the grammar has errors`);
    if (holdsOwnWork(path))
      throw new Mistake(
        `Cannot write ${quoted(path)}: it is a declaration that was not generated. Move or delete it`,
      );
    return [path, text];
  });
}
