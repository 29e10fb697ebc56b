// The state as a URL fragment. Links are kept for ever, so a version that was released stays readable.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { type GrammarFile, OPTION_VALUES, type Options, type State, TABS } from "./state.ts";

const VERSION = 1;

/** The limit on the JSON text. A few kilobytes of a link could otherwise unpack to gigabytes. */
const MAX_BYTES = 4 * 1024 * 1024;

/** Firefox takes no address that is longer than this. */
const LONGEST_FRAGMENT = 1_000_000;

/** A link that cannot be read or made. The message is for the user. */
export class LinkError extends Error {}

export function toFragment(state: State): string {
  const json = strToU8(JSON.stringify(state));
  const base64 = btoa(strFromU8(deflateSync(json), true));
  if (json.length > MAX_BYTES || base64.length > LONGEST_FRAGMENT) {
    throw new LinkError(
      "The grammar and the input are too large for a link, so a reload would lose the latest edits.",
    );
  }
  return `#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export function fromFragment(fragment: string): State {
  const [, version, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION)
    throw new LinkError("This link was made by a newer playground than this one.");
  const state = Number(version) === VERSION ? toState(unpack(payload)) : undefined;
  if (!state) throw new LinkError("This link is damaged, perhaps cut short when it was copied.");
  return state;
}

function unpack(payload: string): unknown {
  try {
    const bytes = strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true);
    return JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(MAX_BYTES) })));
  } catch {
    return undefined;
  }
}

/** Only the files are required. Anything else that is missing or unknown gets its default. */
function toState(json: unknown): State | undefined {
  const { files, options, startRule, input, openFile, tab } = asRecord(json);
  if (!Array.isArray(files) || !files.every(isFile)) return undefined;
  const [first, ...others] = files.map(({ name, text }) => ({ name, text }));
  const names = files.map(({ name }) => name);
  if (!first || new Set(names).size < names.length) return undefined;
  const given = asRecord(options);
  return {
    files: [first, ...others],
    options: Object.fromEntries(
      Object.entries(OPTION_VALUES).map(([name, values]) => [name, oneOf<unknown>(values, given[name])]),
    ) as Options,
    startRule: typeof startRule === "string" ? startRule : "",
    input: typeof input === "string" ? input : "",
    openFile: oneOf(names, openFile),
    tab: oneOf(TABS, tab),
  };
}

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function isFile(value: unknown): value is GrammarFile {
  const { name, text } = asRecord(value);
  return typeof name === "string" && typeof text === "string";
}

function oneOf<Value>(values: readonly Value[], given: unknown): Value {
  return values.find((value) => value === given) ?? values[0]!;
}
