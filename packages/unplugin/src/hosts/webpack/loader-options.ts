// pegjs-loader's options, and its way of writing them as a query.
import { deserialize, serialize } from "node:v8";
import { OptionError } from "@pegsmith/core/options";
import { fingerprint } from "../../fingerprint.ts";
import type { Options } from "../../options.ts";

interface Packed {
  packed: string;
  /**
   * The names of the options that hold functions. Only the loader complains of them, since under webpack it is never
   * given packed options.
   */
  lost: string[];
  /** The fingerprint of Pegsmith, which is only there to be part of the cache's key. */
  build: string;
}

/** Turbopack runs loaders in other processes, and takes only JSON for their options. */
export function packOptions(options: Options): Packed {
  const hasCode = ([name, value]: [string, unknown]): boolean =>
    typeof value === "function" || (name === "plugins" && Boolean(options.plugins?.length));
  const lost = Object.entries(options)
    .filter(hasCode)
    .map(([name]) => name);
  return {
    packed: serialize(lost.length > 0 ? {} : options).toString("base64"),
    lost,
    build: fingerprint([]),
  };
}

function unpackOptions({ packed, lost }: Packed): Options {
  if (lost.length === 0) return deserialize(Buffer.from(packed, "base64")) as Options;
  throw new OptionError(
    `Option "${lost[0]}" holds code, which Turbopack cannot pass to a loader. Run Next.js with webpack`,
  );
}

export function readLoaderOptions(given: string | object): Options {
  if (typeof given === "object" && "packed" in given) return unpackOptions(given as Packed);
  const options: Record<string, unknown> =
    typeof given === "string" ? parseQuery(given.replace(/^\?/, "")) : { ...given };
  if (typeof options.allowedStartRules === "string")
    options.allowedStartRules = options.allowedStartRules.split(",");
  for (const name of ["dependencies", "returnTypes", "tokens"]) {
    if (typeof options[name] === "string") options[name] = parseJson(options[name], `Option "${name}"`);
  }
  return options;
}

/**
 * Reads `?cache`, `?+cache`, `?-cache`, `?cache=true`, `?list[]=a&list[]=b` with `&` or `,` between, or `?{ JSON }`.
 */
function parseQuery(query: string): Record<string, unknown> {
  if (query.startsWith("{")) return parseJson(query, "The loader's query");
  const options: Record<string, unknown> = {};
  let previous: string | undefined;
  for (const [, separator, part] of query.matchAll(/(^|[&,])((?:\{[^}]*\}|[^&,])+)/g)) {
    const [, name = "", value] = /^([^=]*)(?:=(.*))?$/s
      .exec(part!)!
      .map((each) => each && decodeURIComponent(each));
    if (value !== undefined && name.endsWith("[]")) {
      const list = name.slice(0, -2);
      options[list] = [options[list] ?? [], value].flat();
    } else if (value !== undefined) {
      options[name] = value === "true" || (value === "false" ? false : value);
    } else if (separator === "," && previous === "allowedStartRules" && !/^[+-]|^(cache|trace)$/.test(name)) {
      options[previous] += `,${name}`;
      continue;
    } else {
      options[name.replace(/^[+-]/, "")] = !name.startsWith("-");
    }
    previous = name;
  }
  return options;
}

function parseJson(json: string, what: string): Record<string, unknown> {
  try {
    return JSON.parse(json) as Record<string, unknown>;
  } catch {
    throw new OptionError(`${what} is not valid JSON, with its names in double quotes: ${json}`);
  }
}
