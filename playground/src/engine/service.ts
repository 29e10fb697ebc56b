// The language service, over the playground's files.
import { type WorkspaceHost, Workspace } from "@pegsmith/service";
import type { Project } from "../state/state.ts";
import { findImport } from "./project.ts";

export interface Cursor {
  project: Project;
  path: string;
  offset: number;
}

let current: Project;

const host: WorkspaceHost = {
  paths: () => current.files.map(({ name }) => name),
  read: (path) => current.files.find(({ name }) => name === path)?.text,
  resolve: (specifier) => findImport(current.files, specifier)?.name,
  get defaults() {
    return current.options;
  },
};
const workspace = new Workspace(host);

export function workspaceOf(project: Project): Workspace {
  current = project;
  return workspace;
}
