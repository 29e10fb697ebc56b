// What the plugin contexts of Rollup, Rolldown and Vite have in common.
import { isAbsolute, resolve } from "node:path";
import type { Resolve } from "@pegsmith/project";

export interface Log {
  message: string;
  id?: string;
  loc?: { file?: string; line: number; column: number };
}

export interface PluginContext {
  meta: { watchMode: boolean; rollupVersion?: string; rolldownVersion?: string };
  /** Only Vite has an environment, from version 6 on. */
  environment?: { mode: string; config: { consumer: string }; plugins?: readonly HostPlugin[] };
  addWatchFile(path: string): void;
  resolve(
    specifier: string,
    importer: string | undefined,
    options: { skipSelf: true; scan?: boolean },
  ): Promise<{ id: string; external?: boolean | string } | null>;
  warn(log: Log): void;
  error(log: Log): never;
}

/** Another plugin of the same build. */
export interface HostPlugin {
  name: string;
  transform?: unknown;
}

export function withoutQuery(id: string): string {
  return id.replace(/\?[^/]*$/, "");
}

/** The host's resolver. Rollup 3 would ask this plugin again, without end, unless it is told not to. */
export function resolverOf(context: Pick<PluginContext, "resolve">): Resolve<Promise<string | undefined>> {
  return async (specifier, importer) => {
    const resolved = await context.resolve(specifier, importer, { skipSelf: true }).catch(() => null);
    if (!resolved || !isAbsolute(resolved.id)) return undefined;
    // `@rollup/plugin-typescript` takes `x.d.pegjs.ts` for the source of `x.pegjs`.
    const extension = /\.d\.(\w+)\.ts$/.exec(resolved.id)?.[1];
    if (extension === undefined) return withoutQuery(resolved.id);
    return specifier.startsWith(".")
      ? resolve(importer, "..", specifier)
      : resolved.id.replace(/\.d\.\w+\.ts$/, `.${extension}`);
  };
}
