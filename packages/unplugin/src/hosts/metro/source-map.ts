// Metro reads no source map from a module's content, so the map that it has made of the parser is led on to the grammar.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { TraceMap, traceSegment } from "@jridgewell/trace-mapping";
import type { GrammarModule } from "@pegsmith/project";
import { fingerprint } from "../../fingerprint.ts";

/** Lines count from 1 here, and from 0 in a segment. */
type Tuple = [line: number, column: number, sourceLine?: number, sourceColumn?: number];
type MetroMap = Tuple[] | { mappings: string; names: string[] };

export interface TransformResult {
  output: { data: { map?: MetroMap; functionMap?: unknown; ast?: unknown } }[];
  /** A hot update leaves out a module whose key is the same. */
  unstable_transformResultKey?: string;
  getSource(): Buffer;
}

/** Takes a place in the parser to one in the grammar. Both count from 0. */
type Trace = (line: number, column: number) => [line: number, column: number] | undefined;

export function mapToGrammar(result: TransformResult, { map, compilation }: GrammarModule): TransformResult {
  const [first, ...others] = result.output;
  const own = first?.data.map;
  // Expo's tree shaking keeps the syntax tree, and makes the map from it later. The parser then stays the source.
  if (!own || first.data.ast || !(Array.isArray(own) || "mappings" in own)) return result;

  const { text } = compilation.sources.find(({ source }) => source === compilation.path)!;
  const parserMap = new TraceMap({ ...map, version: 3 });
  // A module has one source in Metro, so the code of an imported grammar has no place.
  const root = map.sources.indexOf(compilation.path);
  const trace: Trace = (line, column) => {
    const segment = traceSegment(parserMap, line, column);
    return segment && segment.length !== 1 && segment[1] === root ? [segment[2], segment[3]] : undefined;
  };
  const traced = Array.isArray(own)
    ? own.map((tuple) => traceTuple(tuple, trace))
    : { mappings: traceMappings(own.mappings, trace), names: [] };
  return {
    ...result,
    output: [{ ...first, data: { ...first.data, map: traced, functionMap: null } }, ...others],
    unstable_transformResultKey: fingerprint([result.unstable_transformResultKey, text]),
    getSource: () => Buffer.from(text),
  };
}

/** Older versions of Metro keep a map as tuples. */
function traceTuple([line, column, sourceLine, sourceColumn]: Tuple, trace: Trace): Tuple {
  const place = sourceLine === undefined ? undefined : trace(sourceLine - 1, sourceColumn!);
  return place ? [line, column, place[0] + 1, place[1]] : [line, column];
}

function traceMappings(mappings: string, trace: Trace): string {
  const traceOne = (segment: SourceMapSegment): SourceMapSegment => {
    const place = segment.length === 1 ? undefined : trace(segment[2], segment[3]);
    return place ? [segment[0], 0, ...place] : [segment[0]];
  };
  return encode(decode(mappings).map((line) => line.map(traceOne)));
}
