import type { Workspace } from "@pegsmith/service";
import type { ClientCapabilities, Connection } from "vscode-languageserver";
import type { Files } from "./files.ts";

/** The client's `initializationOptions`. */
export interface Settings {
  /** Whether the project's own TypeScript, Prettier and Prettier config may be loaded, which runs their code. */
  trusted: boolean;
  typeErrors: boolean;
}

/** What the parts of the server share. */
export interface Session {
  connection: Connection;
  files: Files;
  workspace: Workspace;
  client: ClientCapabilities;
  settings: Settings;
}

export function logFailure({ connection }: Session, error: unknown): undefined {
  connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  return undefined;
}
