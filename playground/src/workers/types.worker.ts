import { type Declared, declareGrammar } from "@pegsmith/types";
import { toRequest } from "../engine/project.ts";
import type { Project } from "../state/state.ts";
import { serve } from "./channel.ts";

const methods = {
  async declare({
    project,
    withTypeScript,
  }: {
    project: Project;
    withTypeScript: boolean;
  }): Promise<Declared> {
    const { typescript } = withTypeScript ? await import("../engine/typescript.ts") : {};
    const { text, options } = toRequest(project);
    return declareGrammar(text, options, { typescript });
  },
};
export type TypesApi = typeof methods;
serve(methods);
