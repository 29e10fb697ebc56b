import { findHover, inferTypes } from "@pegsmith/service";
import { type Declared, declareGrammar, type TypeScript } from "@pegsmith/types";
import { toRequest } from "../engine/project.ts";
import { type Cursor, workspaceOf } from "../engine/service.ts";
import type { Project } from "../state/state.ts";
import { serve } from "./channel.ts";

/** A hover does not wait for megabytes, but uses TypeScript once the Types tab has loaded it. */
let loaded: TypeScript | undefined;

const methods = {
  hover: ({ project, path, offset }: Cursor) =>
    findHover(workspaceOf(project), path, offset, (snapshot) => inferTypes(snapshot, loaded)),

  async declare({
    project,
    withTypeScript,
  }: {
    project: Project;
    withTypeScript: boolean;
  }): Promise<Declared> {
    const { typescript } = withTypeScript ? await import("../engine/typescript.ts") : {};
    loaded ??= typescript;
    const { text, options } = toRequest(project);
    return declareGrammar(text, options, { typescript });
  },
};
export type TypesApi = typeof methods;
serve(methods);
