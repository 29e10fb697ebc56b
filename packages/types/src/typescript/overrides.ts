// The compiler options that win over the project's, for each thing that TypeScript is asked.

/** These options serve every question, since a project's rules on style and output are not about this module. */
export const LENIENT = {
  allowUnreachableCode: true,
  composite: false,
  declaration: false,
  declarationMap: false,
  incremental: false,
  isolatedDeclarations: false,
  noEmitOnError: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  skipLibCheck: true,
  verbatimModuleSyntax: false,
};

/** The types have to be true for a user of `strict`, whatever this project asks of its own code. */
export const STRICT = { ...LENIENT, strict: true, strictNullChecks: true, noImplicitAny: true };

/** The options for writing the declaration of the initializers. */
export const EMIT = { ...STRICT, declaration: true, emitDeclarationOnly: true, noEmit: false };
