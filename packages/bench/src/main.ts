// npm run bench -- [--only json,css] [--against <git ref>] [--editor]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundleCurrent, bundleEarlier } from "./compilers.ts";
import { type Contender, contendersFor } from "./contenders.ts";
import { CORPUS } from "./corpus.ts";
import { LANGUAGES } from "./editor.ts";
import { FAILING_TASKS } from "./failures.ts";
import type { Figures } from "./measure.ts";
import { CACHE } from "./paths.ts";
import { type Cell, printTable, ratio } from "./table.ts";
import type { Measurements } from "./worker.ts";

function take<Name extends keyof Measurements>(
  name: Name,
  ...given: Parameters<Measurements[Name]>
): Awaited<ReturnType<Measurements[Name]>> {
  const args = [
    "--expose-gc",
    "--max-old-space-size=8192",
    join(CACHE, "worker.mjs"),
    JSON.stringify([name, ...given]),
  ];
  return JSON.parse(
    execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }),
  );
}

const { only, against, editor } = parseArgs({
  options: { only: { type: "string" }, against: { type: "string" }, editor: { type: "boolean" } },
}).values;
const subjects = CORPUS.filter(({ name }) => only?.split(",").includes(name) ?? true);
if (subjects.length === 0)
  throw new Error(`--only takes some of ${CORPUS.map(({ name }) => name).join(",")}`);
bundleCurrent();
if (against) bundleEarlier(against);

printTable(
  "analyze: its speed as a multiple of Lezer's, and the rest as multiples of the smaller or valid case",
  LANGUAGES.map((name) => ({ name, ...take("analyzing", name), ...take("analysisGrowth", name) })),
  {
    "valid / Lezer": ({ ms }) => ratio(ms.Lezer, ms.valid),
    "one mistake: time": ({ ms }) => ratio(ms.mistake, ms.valid),
    "cut off: time": ({ ms }) => ratio(ms.cut, ms.valid),
    "100 kB to 1 MB: time": ({ valid }) => valid.ms,
    memory: ({ valid }) => valid.bytes,
    "the same with mistakes: time": ({ broken }) => broken.ms,
    "with mistakes: memory": ({ broken }) => broken.bytes,
    "added kB, gzipped": ({ added }) => added / 1000,
  },
  false,
);
if (editor) process.exit();

const least = (...cells: Cell[]): number => Math.min(...cells.map((cell) => cell ?? Infinity));
const betterPeggy = (figures: Figures): Contender =>
  least(figures.Peggy) <= least(figures["Peggy cache"]) ? "Peggy" : "Peggy cache";
const overPeggy = (figures: Figures, contender: Contender): Cell =>
  ratio(figures[betterPeggy(figures)], figures[contender]);

/** One new process can be off by a factor of two, so compile time is the median of several. */
const COMPILE_RUNS = 9;
const compileTimeOver =
  (peer: Contender) =>
  ({ compiles }: { compiles: Figures[] }): Cell =>
    compiles.map((each) => each.speed! / each[peer]!).sort((a, b) => a - b)[COMPILE_RUNS >> 1];

const rows = subjects.map((subject) => {
  console.error(`Measuring ${subject.name}`);
  const contenders = contendersFor(subject, against !== undefined);
  const parsing = take("parsing", subject.name, contenders);
  return {
    name: subject.name,
    ...parsing,
    ...take("shipping", subject.name, contenders),
    compiles: Array.from({ length: COMPILE_RUNS }, () =>
      take("compiling", subject.name, ["speed", "Peggy", ...(against ? (["earlier speed"] as const) : [])]),
    ),
    once: take("memory", subject.name, ["speed"], 1),
    tenfold: take("memory", subject.name, ["speed"], 10),
    hundredfold: take("memory", subject.name, ["speed"], 100),
    peggy: take("memory", subject.name, [betterPeggy(parsing.large)], 1),
  };
});
type Row = (typeof rows)[number];
const speedOf =
  (inputs: "everyday" | "large" | "failing" | "halfTyped", contender: Contender) =>
  (row: Row): Cell =>
    overPeggy(row[inputs], contender);

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}`);
printTable("Speed, as a multiple of Peggy's better setting", rows, {
  everyday: speedOf("everyday", "speed"),
  "100 kB": speedOf("large", "speed"),
  failing: speedOf("failing", "speed"),
  "short, failing": speedOf("halfTyped", "speed"),
  "the same, readable": speedOf("halfTyped", "readable"),
  "first call": ({ firstCall }) => overPeggy(firstCall, "speed"),
});
printTable("Speed on everyday input with other settings, as a multiple of Peggy's better one", rows, {
  ...Object.fromEntries(
    (["cache", "readable", "size", "PEG.js", "PEG.js size"] as const).map((each) => [
      each,
      speedOf("everyday", each),
    ]),
  ),
  "readable, failing": speedOf("failing", "readable"),
});
printTable(
  "Parsers written by hand, on the large input, as a multiple of Peggy's better setting",
  rows.filter(({ large }) => large.acorn ?? large.Chevrotain),
  Object.fromEntries(
    (["speed", "Chevrotain", "plain JSON parser", "JSON.parse", "acorn"] as const).map((each) => [
      each,
      speedOf("large", each),
    ]),
  ),
  false,
);
const JSON_PARSERS: Contender[] = ["speed", "plain JSON parser", "JSON.parse"];
printTable(
  "JSON, as a multiple of the speed of JSON.parse",
  ["ASCII", "one accent"].map((name, count) => ({ name, ...take("accents", "json", JSON_PARSERS, count) })),
  Object.fromEntries(
    JSON_PARSERS.slice(0, -1).map((each) => [each, (row: Figures) => ratio(row["JSON.parse"], row[each])]),
  ),
  false,
);
printTable("Cost, as a multiple of the peer's", rows, {
  "compile time / Peggy": compileTimeOver("Peggy"),
  "bytes: speed / Peggy": ({ bytes }) => ratio(bytes.speed, bytes.Peggy),
  "bytes: size / smaller peer": ({ bytes }) => ratio(bytes.size, least(bytes.Peggy, bytes["PEG.js size"])),
  "peak memory / Peggy": ({ once, peggy }) => once.bytes / peggy.bytes,
});
printTable("Ten times the input, as a multiple of what the smaller one takes", rows, {
  "100 kB to 1 MB: time": ({ once, tenfold }) => tenfold.ms / once.ms,
  "100 kB to 1 MB: memory": ({ once, tenfold }) => tenfold.bytes / once.bytes,
  "1 MB to 10 MB: time": ({ tenfold, hundredfold }) => hundredfold.ms / tenfold.ms,
  "1 MB to 10 MB: memory": ({ tenfold, hundredfold }) => hundredfold.bytes / tenfold.bytes,
});
const valid = { 1: take("failing", "valid", 1), 10: take("failing", "valid", 10) };
const tasks = FAILING_TASKS.map((name) => ({
  name,
  1: take("failing", name, 1),
  10: take("failing", name, 10),
}));
printTable(
  "A typo at the end of the SQL example's input, as a multiple of a valid parse",
  tasks,
  {
    "1 MB: time": (task) => task[1].ms / valid[1].ms,
    "1 MB: memory": (task) => task[1].bytes / valid[1].bytes,
    "10 MB: time": (task) => task[10].ms / valid[10].ms,
    "10 MB: memory": (task) => task[10].bytes / valid[10].bytes,
  },
  false,
);
printTable(
  "Thirteen operator levels, as a multiple of the speed of their ladder",
  [{ name: "levels" }],
  { speed: () => take("levels", "speed"), size: () => take("levels", "size") },
  false,
);
if (against) {
  printTable(`Now, as a multiple of ${against}`, rows, {
    "large: speed": ({ large }) => ratio(large["earlier speed"], large.speed),
    "everyday: speed": ({ everyday }) => ratio(everyday["earlier speed"], everyday.speed),
    "large: size": ({ large }) => ratio(large["earlier size"], large.size),
    "bytes: speed": ({ bytes }) => ratio(bytes.speed, bytes["earlier speed"]),
    "bytes: size": ({ bytes }) => ratio(bytes.size, bytes["earlier size"]),
    "compile time": compileTimeOver("earlier speed"),
  });
}
