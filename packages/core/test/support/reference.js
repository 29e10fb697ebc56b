// A plain interpreter of the syntax tree, for what Peggy cannot run: left recursion, parameters, recovery, operator
// levels, state, indentation and extensions.
// It optimises nothing and remembers nothing.
import { parser } from "../../src/public.ts";

const FAIL = Symbol("fail");

const hasLevels = (rule) => rule.expression.alternatives?.[0].marker !== undefined;
/** The first (0) or last (-1) thing that an alternative matches. */
const edge = (node, side) =>
  node.elements || node.expression ? edge(node.elements?.at(side) ?? node.expression, side) : node;

/** The rules by name, each with the rule that it replaces, and the first base. Only that may have an initializer. */
function load(text, files) {
  const own = parser.parse(text);
  const base = own.imports.find((each) => each.extends);
  const { grammar, rules } = base ? load(files[base.from.module], files) : { grammar: own, rules: new Map() };
  for (const rule of own.rules) {
    const replaced = rules.get(rule.name);
    const expression = replaced && hasLevels(replaced) ? withLevelsOf(replaced, rule) : rule.expression;
    rules.set(rule.name, { ...rule, expression, replaced, text });
  }
  return { grammar, rules };
}

/** Writes out the inherited levels. A level has one operator that `%after` can name, which is in its first alternative. */
function withLevelsOf({ expression: { alternatives: inherited } }, { expression }) {
  const own = expression.alternatives ?? [expression];
  const table = own.flatMap((each) =>
    each.type === "super_ref" ? inherited : each.type === "after" ? [] : each,
  );
  for (const { operator, expression: added } of own.filter(({ type }) => type === "after")) {
    const level = table.findIndex((each) => JSON.stringify(each).includes(`"value":"${operator.value}"`));
    const end = table.findIndex(({ marker }, index) => marker && index > level);
    table.splice(end < 0 ? table.length : end, 0, added);
  }
  return { type: "choice", alternatives: table };
}

/**
 * What `tryParse` has to give, with the errors as offsets. After each failure, the first attempt that failed with the
 * parse at its furthest is allowed to recover.
 */
export function interpretRecovering(text, input) {
  const [recoveries, errors] = [new Map(), []];
  for (let lastStart = -1, lastFailure = -1; ;) {
    const worded = interpret(text, input, { recoveries, hidesAfter: lastStart });
    if (!worded.hasFailed) return { value: worded.value, errors };
    const { failure, attempts } = interpret(text, input, { recoveries, hidesAfter: Infinity });
    if (failure > lastFailure) errors.push(worded.failure);
    lastFailure = Math.max(failure, lastFailure);
    const attempt = attempts.find(({ furthest }) => furthest === failure);
    if (!attempt) return { value: undefined, errors };
    recoveries.set(attempt.key, failure);
    lastStart = attempt.start;
  }
}

/** Gives `{ value, tree }`, or the offset of the `failure`. Only a display name that begins after `hidesAfter` hides failures. */
export function interpret(text, input, { recoveries = new Map(), hidesAfter = -1, files } = {}) {
  const { grammar, rules } = load(text, files);
  let [pos, savedPos, furthest, muted] = [0, 0, 0, 0];
  const attempts = [];
  /** The matches of rules so far, inside the rule that is being matched. */
  let nodes = [];
  const growing = [];

  const helpers = {
    text: () => input.slice(savedPos, pos),
    offset: () => savedPos,
    location: () => ({ end: { offset: pos } }),
  };
  const compileCode = new Function(
    ...Object.keys(helpers),
    `${grammar.initializer?.code}; return (source) => eval(source);`,
  )(...Object.values(helpers));
  let state = {};
  const run = (code, labels, start) => {
    savedPos = start;
    const names = { ...state, ...labels };
    return compileCode(`(${Object.keys(names)}) => {${code}}`)(...Object.values(names));
  };
  for (const { name, code } of grammar.states ?? []) state[name] = run(`let ${code}; return ${name};`, {}, 0);

  const miss = () => {
    if (muted === 0) furthest = Math.max(furthest, pos);
    return FAIL;
  };
  const take = (length) => (length < 0 ? miss() : input.slice(pos, (pos += length)));
  const silently = (work) => {
    muted++;
    const result = work();
    muted--;
    return result;
  };

  /** Puts everything back if `work` fails. */
  function attempt(work) {
    const before = [pos, nodes];
    const value = work();
    if (value === FAIL) [pos, nodes] = before;
    return value;
  }

  function loop(node, scope, min, max) {
    const items = [];
    while (items.length < max) {
      const item = attempt(() =>
        items.length > 0 && node.delimiter && apart(node.delimiter, scope) === FAIL
          ? FAIL
          : apart(node.expression, scope),
      );
      if (item === FAIL) break;
      items.push(item);
    }
    return items.length < min ? FAIL : items;
  }

  /** The textbook way: match again with the last result as the answer to the recursive call, while that gets further. */
  function call(rule, args) {
    const seed = growing.find((each) => each.rule === rule && each.start === pos && args.length === 0);
    if (seed) {
      seed.isUsed = true;
      if (seed.value !== FAIL) [pos, nodes] = [seed.end, [...nodes, seed.node]];
      return seed.value;
    }
    const own = { rule, start: pos, end: -1, value: FAIL };
    const siblings = nodes;
    growing.push(own);
    do {
      [pos, nodes] = [own.start, []];
      const value = (hasLevels(rule) ? climb.bind(null, 0) : match)(rule.expression, {
        rule,
        labels: {},
        args: new Map(rule.parameters?.map(({ name }, index) => [name, args[index]])),
      });
      if (value === FAIL || pos <= own.end) break;
      Object.assign(own, {
        value,
        end: pos,
        node: { rule: rule.name, start: own.start, end: pos, children: nodes },
      });
    } while (own.isUsed);
    growing.pop();
    nodes = siblings;
    if (own.value !== FAIL) [pos, nodes] = [own.end, [...siblings, own.node]];
    return own.value;
  }

  /** Precedence climbing: an operand, and then operators from the level `least` on. */
  function climb(least, { alternatives }, scope) {
    const levels = [];
    for (const each of alternatives)
      if (each.marker) levels.push({ marker: each.marker, index: levels.length, members: [each.expression] });
      else levels.at(-1).members.push(each);
    const start = pos;
    /** The value and the level of the first alternative that matches. */
    function first(candidates, left) {
      for (const { marker, index, members } of candidates)
        for (const member of members) {
          const operands = new Map();
          if (left) operands.set(edge(member, 0), () => left.value);
          if (marker !== "atom" && marker !== "postfix" && edge(member, -1).type !== "operand")
            operands.set(edge(member, -1), () =>
              climb(marker === "right" ? index : index + 1, { alternatives }, scope),
            );
          const tighter = () => climb(index + 1, { alternatives }, scope);
          const value = attempt(() =>
            match(member, { ...scope, labels: {}, operands, tighter, from: [member, start] }),
          );
          if (value !== FAIL) return { value, index };
        }
    }
    const isOperand = ({ marker }) => marker === "atom" || marker === "prefix";
    let result = first(levels.filter(isOperand));
    for (let next = result, loosest = Infinity; next;) {
      result = next;
      const isOpen = ({ marker, index }) => index >= least && (marker !== "none" || index < loosest);
      next = first(levels.filter((level) => !isOperand(level) && isOpen(level)).reverse(), result);
      loosest = Math.min(loosest, next?.index);
    }
    return result ? result.value : FAIL;
  }

  function within(changes, work) {
    const outer = state;
    state = { ...state, ...changes };
    const value = work();
    state = outer;
    return value;
  }

  /** Goes to the text of the next line that has any, and gives its indentation. */
  function nextLine() {
    pos += /^([ \t]*\r?\n)*[ \t]*/.exec(input.slice(pos))[0].length;
    return /(?:^|\n)([ \t]*)$/.exec(input.slice(0, pos))?.[1];
  }

  const next = (item, scope) => (nextLine() === (state.indentation ?? "") ? apart(item, scope) : FAIL);

  function lines(item, scope) {
    const items = [];
    for (let value; (value = attempt(() => next(item, scope))) !== FAIL;) items.push(value);
    return items.length > 0 ? items : FAIL;
  }

  /** The closing bracket of the one at `pos`, if it has one and the grammar has brackets. */
  function partner() {
    if (input[pos] !== "(" || !text.includes('"("')) return undefined;
    for (let at = pos, depth = 0; at < input.length; at++)
      if ((depth += { "(": 1, ")": -1 }[input[at]] ?? 0) === 0) return at;
  }

  function recover([item, sync], scope) {
    const [start, key] = [pos, `${item.location.start.offset} ${pos}`];
    if (recoveries.has(key)) {
      pos = recoveries.get(key);
      while (pos < input.length && silently(() => attempt(() => apart(sync, scope))) === FAIL)
        pos = (partner() ?? pos) + 1;
      if (pos > start) return null;
    }
    const value = attempt(() => apart(item, scope));
    if (value === FAIL && muted === 0 && start < input.length && !recoveries.has(key))
      attempts.push({ key, start, furthest: Math.max(furthest, start) });
    return value;
  }

  const apart = (node, scope) => match(node, { ...scope, labels: { ...scope.labels } });

  function match(node, scope) {
    // A step of an operator begins where its left operand did.
    const start = scope.from?.[0] === node ? scope.from[1] : pos;
    if (scope.operands?.has(node)) return scope.operands.get(node)();
    switch (node.type) {
      case "with": {
        const [, name, code] = /^(\w+) = (.*)$/.exec(node.code);
        return within({ [name]: run(`return ${code};`, scope.labels, pos) }, () =>
          apart(node.expression, scope),
        );
      }
      case "operand":
        return scope.tighter();
      case "super_ref":
        return match(scope.rule.replaced.expression, { ...scope, rule: scope.rule.replaced, labels: {} });
      case "next":
        return next(node.arguments[0], scope);
      case "lines": {
        const items = lines(node.arguments[0], scope);
        pos += /^([ \t]*\r?\n)*([ \t]*$)?/.exec(input.slice(pos))[0].length;
        return items;
      }
      case "block": {
        const [outer, indentation] = [state.indentation ?? "", nextLine()];
        pos = start;
        if (!indentation?.startsWith(outer) || indentation === outer) return FAIL;
        return within({ indentation }, () => lines(node.arguments[0], scope));
      }
      case "literal": {
        const here = input.slice(pos, pos + node.value.length);
        return take(
          (node.ignoreCase ? here.toLowerCase() === node.value.toLowerCase() : here === node.value)
            ? node.value.length
            : -1,
        );
      }
      case "class": {
        const source = scope.rule.text
          .slice(node.location.start.offset, node.location.end.offset)
          .replace(/[iu]*$/, "");
        const [char = ""] = input.slice(pos, pos + (node.unicode ? 2 : 1));
        return take(
          RegExp(source, (node.ignoreCase ? "i" : "") + (node.unicode ? "u" : "")).test(char)
            ? char.length
            : -1,
        );
      }
      case "any":
        return take(pos < input.length ? 1 : -1);
      case "sequence": {
        const values = [];
        for (const element of node.elements)
          if (values.push(match(element, scope)) && values.at(-1) === FAIL) return FAIL;
        const picked = values.filter((_, index) => node.elements[index].pick);
        return picked.length === 1 ? picked[0] : picked.length > 0 ? picked : values;
      }
      case "choice":
        for (const [index, alternative] of node.alternatives.entries()) {
          const value =
            index < node.alternatives.length - 1
              ? attempt(() => apart(alternative, scope))
              : apart(alternative, scope);
          if (value !== FAIL) return value;
        }
        return FAIL;
      case "labeled":
        return (scope.labels[node.label ?? "_"] = apart(node.expression, scope));
      case "action": {
        const inner = { ...scope, labels: { ...scope.labels } };
        return match(node.expression, inner) === FAIL ? FAIL : run(node.code, inner.labels, start);
      }
      case "semantic_and":
      case "semantic_not":
        return Boolean(run(node.code, scope.labels, pos)) === (node.type === "semantic_and")
          ? undefined
          : FAIL;
      case "simple_and":
      case "simple_not": {
        const before = nodes;
        const matches = silently(() => apart(node.expression, scope)) !== FAIL;
        [pos, nodes] = [start, before];
        return matches === (node.type === "simple_and") ? undefined : FAIL;
      }
      case "text":
        return apart(node.expression, scope) === FAIL ? FAIL : input.slice(start, pos);
      case "group":
        return apart(node.expression, scope);
      case "named": {
        const inside = () => apart(node.expression, scope);
        const value = start > hidesAfter ? silently(inside) : inside();
        if (value !== FAIL) return value;
        pos = start;
        return miss();
      }
      case "optional": {
        const items = loop(node, scope, 0, 1);
        if (node.expression.type === "lines" && input.slice(pos).trim() === "") pos = input.length;
        return [...items, null][0];
      }
      case "zero_or_more":
      case "one_or_more":
        return loop(node, scope, node.type === "one_or_more" ? 1 : 0, Infinity);
      case "repeated": {
        const count = ({ type, value }) =>
          type === "function" ? run(value, scope.labels, savedPos) : (value ?? Infinity);
        return loop(node, scope, count(node.min ?? node.max), count(node.max));
      }
      case "rule_ref": {
        const argument = scope.args.get(node.name);
        if (argument) return apart(argument.node, argument.scope);
        if (node.name === "recover") return recover(node.arguments, scope);
        return call(
          rules.get(node.name),
          node.arguments?.map((each) => ({ node: each, scope: { ...scope, labels: { ...scope.labels } } })) ??
            [],
        );
      }
    }
  }

  const value = call(rules.get(grammar.rules[0].name), []);
  if (value !== FAIL && pos === input.length) return { value, tree: nodes[0] };
  return { failure: Math.max(furthest, value === FAIL ? 0 : pos), attempts, hasFailed: true };
}
