// Formats as the project's own `prettier --write` would.
import { isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { resolveRequired } from "@pegsmith/project";
import type * as Prettier from "prettier";
import type { FormattingOptions } from "vscode-languageserver";
import type { Session } from "./session.ts";

/** Gives the formatted text, or undefined for a file that the project has Prettier ignore. */
export async function format(
  { files, settings }: Session,
  path: string,
  text: string,
  { tabSize, insertSpaces }: FormattingOptions,
): Promise<string | undefined> {
  const isInProject = settings.trusted && isAbsolute(path);
  const [prettier, { default: plugin }] = await Promise.all([
    loadPrettier(isInProject ? path : undefined),
    import("@pegsmith/prettier"),
  ]).catch(() => {
    throw new Error("it takes Prettier 3, which is not installed in the project");
  });

  const folder = files.folderOf(path);
  const ignorePath = folder && join(folder, ".prettierignore");
  if (ignorePath && (await prettier.getFileInfo(path, { ignorePath, resolveConfig: false })).ignored)
    return undefined;

  const config = isInProject
    ? await prettier.resolveConfig(path, { editorconfig: true, useCache: false })
    : null;
  // Prettier would look for plugins from the server's working directory.
  const plugins = (config?.plugins ?? [])
    .filter((each) => each !== "pegsmith/prettier")
    .map((each) => (typeof each === "string" ? (resolveRequired(each, path) ?? each) : each));
  return prettier.format(text, {
    ...(config ?? { tabWidth: tabSize, useTabs: !insertSpaces, endOfLine: "auto" }),
    parser: "pegjs",
    plugins: [...plugins, plugin],
  });
}

async function loadPrettier(importer: string | undefined): Promise<typeof Prettier> {
  const found = importer && resolveRequired("prettier", importer);
  const own = found
    ? ((await import(pathToFileURL(found).href)) as { default: typeof Prettier }).default
    : undefined;
  return own && parseInt(own.version) >= 3 ? own : import("prettier");
}
