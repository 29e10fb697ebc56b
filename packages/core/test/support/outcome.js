/** Everything that a caller can see of one parse. Repeats in `expected` do not count, and code may write to `options.log`. */
export function outcome(parser, input, options = {}, { identity = true } = {}) {
  const log = [];
  try {
    const value = parser.parse(input, { log, ...options });
    return { value: describeValue(value, identity), log };
  } catch (error) {
    return { ...describeError(error, parser), log };
  }
}

export function describeError(error, parser) {
  if (!(error instanceof parser.SyntaxError)) return { threw: String(error) };
  const describe = (item) => JSON.stringify(item, Object.keys(item).sort());
  const expected = error.expected && [...new Set(error.expected.map(describe))];
  return { message: error.message, location: error.location, found: error.found, expected };
}

/** With `identity`, an object that appears twice is told from two equal ones. */
export function describeValue(root, identity = true) {
  const seen = new Map();
  const open = new Set();
  return (function describe(value) {
    if (typeof value !== "object" || value === null)
      return typeof value === "string" ? JSON.stringify(value) : String(value);
    if (open.has(value)) return "cycle";
    if (identity && seen.has(value)) return `#${seen.get(value)}`;
    seen.set(value, seen.size);
    open.add(value);
    const entries = Object.entries(value).map(([key, each]) => `${key}:${describe(each)}`);
    open.delete(value);
    return Array.isArray(value) ? `[${entries}]` : `{${entries}}`;
  })(root);
}

export function failure(parser, input, options) {
  try {
    parser.parse(input, options);
  } catch (error) {
    if (error instanceof parser.SyntaxError) return error;
    throw error;
  }
  throw new Error(`${JSON.stringify(input)} was accepted`);
}

export const nest = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);

/** Evaluates a parser in the `bare` format. */
export const evaluate = (source) => new Function(`return (\n${source}\n);`)();
