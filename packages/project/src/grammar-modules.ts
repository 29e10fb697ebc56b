// The one way from a grammar file to a module. An adapter only translates for its host.
import type { CompileOptions, Diagnostic, SourceMap } from "@pegsmith/core";
import type { Compilation } from "./compilation.ts";
import { Declarations, type DeclarationPlan } from "./declarations/declarations.ts";
import { type Grammar, type Inputs, Project } from "./project.ts";
import { diagnosticsOf, failureOf, isInstalled, render } from "./report.ts";
import type { Resolve } from "./resolve.ts";
import { withRuntimeMapped } from "./source-map.ts";

/** How one host wants a module to be loaded. */
export interface ModuleRequest<Failure> {
  resolve?: Resolve;
  forCoverage?: boolean | undefined;
  /** Whether the parser runs under the grammar's own path, and not as a part of a bundle. */
  isUnbundled?: boolean;
  /** The host is given the files to watch, also for a faulty grammar. */
  watch?(inputs: Inputs): void;
  warn(text: string, diagnostic: Diagnostic, compilation: Compilation): void;
  /** Gives the result for a faulty grammar. Without this method, the grammar's errors are thrown. */
  fail?(compilation: Compilation): Failure;
  types: DeclarationPlan;
}

export interface GrammarModule {
  code: string;
  /** A copy of the source map, which the host may change. */
  map: SourceMap;
  compilation: Compilation;
  /** Resolves, and never rejects, once the declaration is current. */
  declared: Promise<void>;
}

export class GrammarModules {
  readonly project: Project;
  readonly declarations: Declarations;

  constructor(options: CompileOptions, dts?: boolean | string, root?: () => string) {
    // Most hosts strip no types, and a grammar's option comment may ask for a module that is meant for the command line.
    this.project = new Project({ ...options, format: options.format ?? "es", language: "js" });
    this.declarations = new Declarations(dts, root);
  }

  /** Compiles, warns, fails for errors, and declares. */
  load<Failure = never>(grammar: Grammar, request: ModuleRequest<Failure>): GrammarModule | Failure {
    const compilation = this.project.compile(grammar, request.resolve, request.forCoverage);
    request.watch?.(this.project.inputsOf(compilation));
    // The user cannot act on a warning in an installed package.
    for (const item of diagnosticsOf(compilation, "warning"))
      if (!isInstalled(String(item.location.source)))
        request.warn(render([item], compilation.sources), item, compilation);
    if (!compilation.output) {
      if (request.fail) return request.fail(compilation);
      throw failureOf(compilation);
    }
    const { code } = compilation.output;
    let map = structuredClone(compilation.output.map);
    // A coverage report would list the made-up file.
    if (request.isUnbundled && !request.forCoverage) map = withRuntimeMapped(code, map, compilation.path);
    const declared = this.declarations.update(compilation, request.types);
    return { code, map, compilation, declared };
  }
}
