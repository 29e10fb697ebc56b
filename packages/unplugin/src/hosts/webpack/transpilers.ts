// A project's rules for Babel, SWC or esbuild go by the extension, and would pass over a parser.

type Condition =
  | string
  | RegExp
  | ((path: string) => boolean)
  | Condition[]
  | { and?: Condition[]; or?: Condition[]; not?: Condition };

type Use =
  | string
  | { loader?: string; options?: unknown; ident?: string }
  | Use[]
  | ((data: object) => Use)
  | false
  | null
  | undefined;

export interface Rule {
  test?: Condition;
  include?: Condition;
  exclude?: Condition;
  resource?: Condition;
  loader?: string;
  options?: unknown;
  use?: Use;
  rules?: Rule[];
  oneOf?: Rule[];
  [other: string]: unknown;
}

const TRANSPILER = /(^|[\\/:])(next-)?(babel|swc|esbuild)-loader\b|[\\/]babel[\\/]loader[\\/]/;

/** The conditions that do not go by the path. */
const OTHER_CONDITIONS =
  "assert compiler dependency descriptionData issuer issuerLayer mimetype resourceFragment resourceQuery scheme with".split(
    " ",
  );

/** Copies of the rules that give `x.pegjs` the transpilers that `x.pegjs.js` would get, and nothing else. */
export function transpilerRules(rules: Rule[]): Rule[] {
  // A list may also hold "..." and falsy values.
  return rules.filter((rule) => rule && typeof rule === "object" && rule.enforce !== "pre").map(copy);
}

function copy(rule: Rule): Rule {
  const { test, include, exclude, resource, loader, options, use, rules, oneOf } = rule;
  const applies = (path: string): boolean =>
    [test, include, resource].every((each) => !each || matches(each, path)) &&
    !(exclude && matches(exclude, path));
  return {
    ...Object.fromEntries(Object.entries(rule).filter(([key]) => OTHER_CONDITIONS.includes(key))),
    test: (path: string) => applies(`${path}.js`),
    use: onlyTranspilers(loader === undefined ? use : { loader, options }),
    ...(rules && { rules: transpilerRules(rules) }),
    ...(oneOf && { oneOf: transpilerRules(oneOf) }),
  };
}

function matches(condition: Condition, path: string): boolean {
  if (typeof condition === "string") return path.startsWith(condition);
  if (typeof condition === "function") return condition(path);
  if (Array.isArray(condition)) return condition.some((each) => matches(each, path));
  if ("test" in condition) return condition.test(path);
  const { and = [], or, not } = condition;
  return (
    and.every((each) => matches(each, path)) && (!or || matches(or, path)) && !(not && matches(not, path))
  );
}

function onlyTranspilers(use: Use): Use {
  if (typeof use === "function") return (data) => onlyTranspilers(use(data));
  if (Array.isArray(use)) return use.flatMap(onlyTranspilers as (use: Use) => Use[]);
  const { loader = "", options } = typeof use === "string" ? { loader: use } : use || {};
  if (!TRANSPILER.test(loader)) return [];
  // esbuild-loader would choose the language by the file's extension.
  const needsLanguage = loader.includes("esbuild-loader") && !loader.includes("?");
  return [needsLanguage ? { loader, options: { ...(options as object), loader: "js" } } : use];
}
