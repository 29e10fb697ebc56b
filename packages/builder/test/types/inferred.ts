// Compiles only if each expression has exactly the type that is claimed for it.
import {
  any,
  build,
  ensure,
  eof,
  type Expression,
  extensible,
  lazy,
  lexer,
  multi,
  none,
  option,
  or,
  type Pattern,
  prevent,
  quantify,
  repeat,
  repeatUntil,
  seq,
  type ValueOf,
} from "pegsmith/builder";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

declare function gives<Wanted>(): <P extends Pattern>(
  pattern: P,
  ...proof: Same<ValueOf<P>, Wanted> extends true ? [] : [never]
) => void;
declare function holds<_Claim extends true>(): void;
type Refuses<Given, Taken> = [Given] extends [Taken] ? false : true;

const number = multi(/[0-9]/).join().bind(Number);

gives<number>()(number.named("number"));
gives<["a", string, number, string]>()(seq("a", /[a-z]/, number, any));
gives<"a" | number>()(or("a", number, none));
gives<["a" | null, "b"[], number[], "c"[]]>()(
  seq(option("a"), repeat("b"), multi(number), quantify("c", 1, 2)),
);
gives<[undefined, undefined, undefined]>()(seq(ensure("a"), prevent(number), eof));
gives<number[]>()(repeatUntil(number, ";"));
gives<number>()(seq("(", number, ")").select(1));
gives<number | undefined>()(repeat(number).select(0));
gives<string[]>()(repeat(number).map((item) => item.toFixed()));
gives<number>()(repeat(seq("+", number)).fold(0, (sum, [, item]) => sum + item));
gives<{ sum: number }>()(seq(number, "+", number).bind(([a, , b]) => ({ sum: a + b })));

type Tree = number | Tree[];
const tree: Expression<Tree> = lazy(() => or(number, seq("(", repeat(tree), ")").select(1)));
gives<Tree>()(tree);

const open = extensible<number>().add(number);
gives<number>()(open);
gives<unknown>()(extensible().add("a", /[b]/, number));
holds<Refuses<"a" | RegExp, Parameters<typeof open.add>[number]>>();
holds<Refuses<Expression<string>, Parameters<typeof open.add>[number]>>();
holds<Refuses<typeof number, ThisParameterType<typeof number.join>>>();

const tokens = lexer({ Let: "let", Name: /[a-z]+/, Space: / +/ }, { skip: ["Space"] });
gives<["let", string]>()(seq(tokens.Let, tokens.Name));

const result = build(seq(tokens.Let, tokens.Name).select(1)).parse("let x");
holds<Same<typeof result, string>>();
