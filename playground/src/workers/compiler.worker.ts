import { complete, findDefinition, prepareRename, rename } from "@pegsmith/service";
import { analyze, compileTraced } from "../engine/analyze.ts";
import { type Cursor, workspaceOf } from "../engine/service.ts";
import { serve } from "./channel.ts";

const methods = {
  analyze,
  compileTraced,
  complete: ({ project, path, offset }: Cursor) => complete(workspaceOf(project), path, offset),
  definition: ({ project, path, offset }: Cursor) => findDefinition(workspaceOf(project), path, offset),
  prepareRename: ({ project, path, offset }: Cursor) => prepareRename(workspaceOf(project), path, offset),
  rename: ({ project, path, offset, name }: Cursor & { name: string }) =>
    rename(workspaceOf(project), path, offset, name),
};
export type CompilerApi = typeof methods;
serve(methods);
