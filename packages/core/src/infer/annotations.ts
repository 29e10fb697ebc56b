// The types that are written in a grammar's code, and what the names in them mean at the top of one module.
import type { AnyNode } from "acorn";
import type { ReadGrammar } from "../check/index.ts";
import { allCode } from "../ir/program.ts";
import type { FunctionNode } from "../js/estree.ts";
import { descendantsOf, rootName, statementsOf, type TypedNode } from "../js/typed-tree.ts";
import { buildEnvironment, type Environment } from "../resolve/environment.ts";
import { fromRoot, type GrammarFile } from "../resolve/files.ts";
import { MergedScopes, namesOf, type Scope } from "../resolve/merge.ts";
import { isInitializer, type Script } from "../resolve/scripts.ts";
import { getOrCreate, memoize } from "../support/collections.ts";
import { NameSupply } from "../support/names.ts";
import { wordsIn } from "../support/text.ts";

/** What a function gives, whichever of up to six overloads is called. */
const RESULT_TYPE = `type peg$Result<$F> = $F extends {
${[1, 2, 3, 4, 5, 6].map((overload) => `  (...args: never): infer $${overload};`).join("\n")}
} ? $1 | $2 | $3 | $4 | $5 | $6 : unknown;`;

/** The types that are written in one script, by the offset of the node that each annotates. */
interface Written {
  casts: Map<string, string>;
  constants: [start: number, end: number][];
  variables: Map<number, string>;
  results: Map<number, string>;
  instances: Map<number, string>;
}

export class Annotations {
  readonly environment: Environment;
  readonly scopes: MergedScopes;
  readonly #root: GrammarFile;
  readonly #declared = new Set<string>();
  readonly #local = new Set<string>();
  readonly #hidden = new Set<string>();
  readonly #namespaces = new Map<string, string>();
  readonly #supply: NameSupply;

  /** `hides` picks, among the initializers' names, those that the module does not have at its top. */
  constructor(
    { program, resolved }: ReadGrammar,
    hides: (name: string, script: Script, isRenamed: boolean) => boolean = () => false,
  ) {
    this.#root = program.root;
    const scripts = [...resolved.scripts.values()];
    this.#supply = new NameSupply(scripts.flatMap(({ text }) => wordsIn(text)));
    this.environment = buildEnvironment(program.initializers, allCode(program));
    this.scopes = new MergedScopes(this.environment, program.root, { isTyped: true, isFlat: true });
    for (const script of program.initializers) {
      for (const name of namesOf(script)) {
        const own = this.scopes.rename(script, name);
        this.#declared.add(own);
        if (hides(name, script, own !== name)) this.#hidden.add(own);
      }
    }
    for (const script of scripts) {
      for (const statement of statementsOf(script)) {
        for (const node of descendantsOf(statement)) {
          const isAtTop = isInitializer(script) && node === (statement.declaration ?? statement);
          if (node.type === "TSTypeParameter") this.#local.add(node.name!);
          else if (!isAtTop && /^(Class|TSInterface|TSTypeAlias)/.test(node.type) && node.id)
            this.#local.add(node.id.name!);
        }
      }
    }
  }

  /** A path in `file`, as seen from the root grammar. */
  repoint(file: GrammarFile, specifier: string): string {
    return fromRoot(specifier, file, this.#root);
  }

  /** A type that is written in `scope`, as it has to be written at the top of the module. */
  lift(scope: Scope, type: string): string {
    return type.replace(
      /(import\(\s*["'])([^"']*)(["'])|"[^"]*"|'[^']*'|(?<![\w$.])[\w$]+(?![\w$]|\??:)/g,
      (word, open?: string, specifier?: string, close?: string) =>
        open ? open + this.repoint(scope.file, specifier!) + close! : this.scopes.rename(scope, word),
    );
  }

  /** Spells `import("./a").B<` as `a.B<`, since TypeScript allows `type T = a.B<T>` but not the same with `import()`. */
  withoutImport(type: string): string {
    return type.replace(/^import\("([^"]*)"\)/, (_, specifier: string) =>
      getOrCreate(this.#namespaces, specifier, () => {
        const [stem] = /[A-Za-z]\w*(?=(\.\w+)*$)/.exec(specifier) ?? [""];
        return this.#supply.claim(`${stem}$`);
      }),
    );
  }

  /** The statements that the types in `text` need beside them. */
  supportFor(text: string): string[] {
    const imports = [...this.#namespaces].flatMap(([specifier, name]) =>
      text.includes(`${name}.`) ? `import type * as ${name} from "${specifier}";` : [],
    );
    return text.includes("peg$Result<") ? [...imports, RESULT_TYPE] : imports;
  }

  get declaredNames(): ReadonlySet<string> {
    return this.#declared;
  }

  declares(name: string): boolean {
    return this.#declared.has(name);
  }

  /** Whether a name in a type may mean nothing, or something else, at the top of the module. */
  isHidden(name: string | undefined): boolean {
    return name !== undefined && (this.#local.has(name) || this.#hidden.has(name));
  }

  /** The `T` of `node as T`. */
  castOf(script: Script, { start, end }: AnyNode): string | undefined {
    return script.text === script.javascript
      ? undefined
      : this.#writtenIn(script).casts.get(`${start} ${end}`);
  }

  isConst(script: Script, node: AnyNode): boolean {
    return this.#writtenIn(script).constants.some(([start, end]) => start <= node.start && node.end <= end);
  }

  /** The type of a variable or a parameter. */
  typeOf(script: Script, { start }: AnyNode): string | undefined {
    return this.#writtenIn(script).variables.get(start);
  }

  resultOf(script: Script, { body }: FunctionNode): string | undefined {
    return this.#writtenIn(script).results.get(body.end);
  }

  /** The `Map<K, V>` of `new Map<K, V>()`. */
  instanceOf(script: Script, { start }: AnyNode): string | undefined {
    return this.#writtenIn(script).instances.get(start);
  }

  /** A type is passed over if it says less than the code does, or cannot leave its scope. */
  readonly #writtenIn = memoize((script: Script): Written => {
    const written: Written = {
      casts: new Map(),
      constants: [],
      variables: new Map(),
      results: new Map(),
      instances: new Map(),
    };
    if (script.text === script.javascript) return written;
    const isUseless = (node: TypedNode): boolean => {
      const name = rootName(node);
      if (node.type === "TSTypeQuery" && name !== undefined)
        return !this.declares(this.scopes.rename(script, name));
      return (
        /^TS(AnyKeyword|UnknownKeyword|ThisType|TypePredicate|VoidKeyword)$/.test(node.type) ||
        this.isHidden(name && this.scopes.rename(script, name))
      );
    };
    const note = <K>(table: Map<K, string>, key: K, type: TypedNode, start = type.start): void => {
      if (!table.has(key) && !descendantsOf(type).some(isUseless))
        table.set(key, this.lift(script, script.text.slice(start, type.end)));
    };
    for (const node of statementsOf(script).flatMap(descendantsOf)) {
      const { type, typeAnnotation, returnType, typeArguments } = node;
      if (type === "TSAsExpression" || type === "TSTypeAssertion") {
        const { start, end } = withoutTypes(node);
        if (rootName(typeAnnotation!) === "const") written.constants.push([start, end]);
        else note(written.casts, `${start} ${end}`, typeAnnotation!);
      } else if (/^(Identifier|\w+Pattern|RestElement)$/.test(type) && typeAnnotation) {
        note(written.variables, node.start, typeAnnotation.typeAnnotation!);
      } else if (returnType && node.body) {
        note(written.results, withoutTypes(node.body).end, returnType.typeAnnotation!);
      } else if (type === "NewExpression" && typeArguments) {
        note(written.instances, node.start, typeArguments, node.callee!.start);
      }
    }
    return written;
  });
}

function withoutTypes(node: TypedNode): TypedNode {
  return /^(TS\w+Expression|TSTypeAssertion|ParenthesizedExpression)$/.test(node.type)
    ? withoutTypes(node.expression!)
    : node;
}
