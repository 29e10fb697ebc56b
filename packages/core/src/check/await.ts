import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript } from "../resolve/scripts.ts";

/** `await (x)` parses, as a call. Any other `await` is a syntax error, and reported where code is read. */
export function* reportAwaitAsName({ scripts }: ResolvedGrammar): Iterable<Diagnostic> {
  for (const script of scripts.values()) {
    const use = script.scopes.free.get("await")?.[0]!.identifier;
    if (!use) continue;
    // Outside a module, `await` may well be a variable.
    if ([...scripts.values()].some(({ scopes }) => scopes.declared.has("await"))) return;
    yield diagnostic("await-in-code", locateInScript(script, use), {});
  }
}
