// The measurements. Each runs in a process of its own, and gives milliseconds or bytes by contender.
import { deepStrictEqual } from "node:assert";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { compilerOf, type Contender, evaluate, isGenerated, type Parse, parserOf } from "./contenders.ts";
import type { Subject } from "./corpus.ts";

/** A contender is missing where it did not finish in time. */
export type Figures = Partial<Record<Contender, number>>;

const PATIENCE_MS = 3000;
const WARM_UP_MS = 500;
const SLICE_MS = 20;
const ROUNDS = 9;
const SHORT_INPUT = 100;

function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Gives undefined if the work takes too long, as a parser does that backtracks exponentially. */
function patiently<T>(work: () => T): { value: T } | undefined {
  try {
    return { value: runInNewContext("work()", { work }, { timeout: PATIENCE_MS }) as T };
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return undefined;
  }
}

/** The best mean of several slices, taken in turns so that all contenders meet the same noise. */
export function race<Name extends string>(works: Map<Name, () => unknown>): Partial<Record<Name, number>> {
  const best: Partial<Record<Name, number>> = {};
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [contender, work] of works) {
      const start = performance.now();
      let runs = 0;
      for (
        let batch = 1;
        performance.now() - start < (round === 0 ? WARM_UP_MS : SLICE_MS);
        batch = Math.ceil(runs / 4)
      ) {
        for (const end = runs + batch; runs < end; runs++) work();
      }
      if (round > 0)
        best[contender] = Math.min(best[contender] ?? Infinity, (performance.now() - start) / runs);
    }
  }
  return best;
}

/** Adds a stray character near the end of the input, and then cuts the input off. */
const damaged = (input: string): string => `${input.slice(0, -3)}{{(\0"`;

/** The start of an input, at three moments while it is typed. */
function beginnings(input: string): string[] {
  return [0.4, 0.7, 0.9].map((share) => input.slice(0, Math.min(input.length, SHORT_INPUT) * share));
}

function attempt(parse: Parse, input: string): unknown {
  try {
    return parse(input);
  } catch (error) {
    if ((error as Error).name !== "SyntaxError") throw error;
    return "failed";
  }
}

export async function parsing(
  subject: Subject,
  contenders: Contender[],
): Promise<Record<"everyday" | "large" | "failing" | "halfTyped", Figures>> {
  const parsers = new Map<Contender, Parse>();
  for (const contender of contenders) parsers.set(contender, await parserOf(contender, subject));
  const reference = parsers.get("Peggy cache")!;

  function measure(inputs: string[], isValid: boolean): Figures {
    const works = new Map<Contender, () => unknown>();
    const wanted = inputs.map((input) => attempt(reference, input));
    if (isValid && wanted.includes("failed")) throw new Error(`An input for ${subject.name} does not parse`);
    if (!isValid && !wanted.includes("failed")) return {};
    for (const [contender, parse] of parsers) {
      const work = (): unknown[] => inputs.map((input) => attempt(parse, input));
      const first = patiently(work);
      if (!first) {
        parsers.delete(contender);
        continue;
      }
      // acorn builds another tree, and PEG.js leaves `source` out of locations.
      const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
      if (contender !== "acorn")
        deepStrictEqual(
          plain(first.value),
          plain(wanted),
          `${contender} gives another result for ${subject.name}`,
        );
      works.set(contender, work);
    }
    return race(works);
  }
  const large = subject.large(1);
  return {
    everyday: measure(subject.everyday, true),
    large: measure([large], true),
    failing: measure([damaged(large)], false),
    halfTyped: measure(
      subject.everyday.flatMap(beginnings).filter((input) => attempt(reference, input) === "failed"),
      false,
    ),
  };
}

/** The large input in ASCII, or with one accent. Each has a process of its own, as the engine adapts to the kind of string. */
export async function accents(subject: Subject, contenders: Contender[], count: number): Promise<Figures> {
  let seen = 0;
  const text = subject.large(1).replace(/[\x80-\uffff]/g, (char) => (seen++ < count ? char : "u"));
  // The text goes through a buffer, so that the string is flat and as narrow as it can be.
  const input = Buffer.from(text).toString();
  const works = new Map<Contender, () => unknown>();
  for (const contender of contenders) {
    const parse = await parserOf(contender, subject);
    works.set(contender, () => parse(input));
  }
  return race(works);
}

/** The best of four compilations in a new process, as a build or a short watch would see it. */
export async function compiling(subject: Subject, contenders: Contender[]): Promise<Figures> {
  const best: Figures = {};
  for (let round = 0; round < 4; round++) {
    for (const contender of contenders.filter(isGenerated)) {
      best[contender] = Math.min(best[contender] ?? Infinity, time(await compilerOf(contender, subject)));
    }
  }
  return best;
}

export async function shipping(
  subject: Subject,
  contenders: Contender[],
): Promise<Record<"bytes" | "firstCall", Figures>> {
  const shortest = subject.everyday.reduce((best, each) => (each.length < best.length ? each : best));
  const figures = { bytes: {} as Figures, firstCall: {} as Figures };
  for (const contender of contenders.filter(isGenerated)) {
    const source = transformSync((await compilerOf(contender, subject))(), {
      minify: true,
      format: "cjs",
    }).code;
    figures.bytes[contender] = gzipSync(source).length;
    // The comment keeps the engine from reusing what it has compiled.
    const firstCall = (round: number): number =>
      time(() => evaluate(`${source}// ${round}`, subject)(shortest));
    figures.firstCall[contender] = Math.min(...[1, 2, 3, 4, 5].map(firstCall));
  }
  return figures;
}

export interface Peak {
  bytes: number;
  ms: number;
}

export async function memory(subject: Subject, [contender]: Contender[], scale: number): Promise<Peak> {
  return peak(await parserOf(contender!, subject), subject.large(1), subject.large(scale));
}

/** What one parse adds to the heap at its peak, which comes right before a collection or at the end. */
export function peak(parse: Parse, warmUp: string, text: string): Peak {
  // The text goes through a buffer, so that the string is flat before the measurement starts.
  const input = Buffer.from(text).toString();
  for (let spent = 0; spent < 2 * WARM_UP_MS;) spent += time(() => parse(warmUp));
  let [bytes, ms] = [0, Infinity];
  for (let round = 0; round < 4; round++) {
    gc!();
    const profiler = new GCProfiler();
    const before = getHeapStatistics().used_heap_size;
    profiler.start();
    ms = Math.min(
      ms,
      time(() => parse(input)),
    );
    const after = getHeapStatistics().used_heap_size;
    bytes =
      Math.max(
        after,
        ...profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize),
      ) - before;
  }
  return { bytes, ms };
}
