// `@pegsmith/core/infer`. It is an index of its own, so that a tool which needs no types loads no inference.
export { Annotations } from "./annotations.ts";
export { sitesIn } from "./flow/heap.ts";
export { type Atom, isNullish, isSite, isUnknown, OUT_OF_BOUNDS, type TypeSet } from "./flow/values.ts";
export type { ExpressionQuestion, Oracle, Question } from "./flow/world.ts";
export { siteName } from "./flow/written-types.ts";
export type { Solution } from "./flow/rules.ts";
export { Inference } from "./infer.ts";
export { describe, type Description, namedTypesIn, type Solutions } from "./print/describe.ts";
export { symbolicOracle } from "./symbolic.ts";
export { TypeNames } from "./print/names.ts";
export { spellPrimitives, spellSite, spellUnion } from "./print/spell.ts";
export { type Finish, writeDeclaration, writeValueExports } from "./print/statements.ts";
export { type Declaration, declareValues, sharedTypes, SURFACE_NAMES, surfaceOf } from "./print/surface.ts";
export { annotateTypes } from "./typed-module.ts";
