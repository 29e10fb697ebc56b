// Takes one measurement and prints it as JSON.
import type { Contender } from "./contenders.ts";
import { CORPUS, type Subject } from "./corpus.ts";
import { analysisGrowth, analyzing } from "./editor.ts";
import { failing } from "./failures.ts";
import { levels } from "./levels.ts";
import { accents, compiling, memory, parsing, shipping } from "./measure.ts";

function bySubject<Result>(measure: (subject: Subject, contenders: Contender[], scale: number) => Result) {
  return (name: string, contenders: Contender[], scale = 1): Result =>
    measure(
      CORPUS.find((each) => each.name === name)!,
      contenders,
      scale,
    );
}

const MEASUREMENTS = {
  accents: bySubject(accents),
  analysisGrowth,
  analyzing,
  compiling: bySubject(compiling),
  memory: bySubject(memory),
  parsing: bySubject(parsing),
  shipping: bySubject(shipping),
  failing,
  levels,
};
export type Measurements = typeof MEASUREMENTS;

const [name, ...args] = JSON.parse(process.argv[2]!) as [keyof Measurements, ...unknown[]];
console.log(JSON.stringify(await (MEASUREMENTS[name] as (...all: unknown[]) => unknown)(...args)));
