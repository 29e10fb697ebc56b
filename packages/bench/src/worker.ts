// Takes one measurement and prints it as JSON.
import type { Contender } from "./contenders.ts";
import { CORPUS } from "./corpus.ts";
import { compiling, memory, parsing, shipping } from "./measure.ts";

const measurements = { compiling, memory, parsing, shipping };

const [name, subject, contenders, scale] = JSON.parse(process.argv[2]!) as [
  keyof typeof measurements,
  string,
  Contender[],
  number,
];
console.log(
  JSON.stringify(
    await measurements[name](
      CORPUS.find((each) => each.name === subject)!,
      contenders,
      scale,
    ),
  ),
);
