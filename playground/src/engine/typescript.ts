// TypeScript and its library, which take megabytes and are imported on demand.
import { classicTypeScript } from "@pegsmith/types";
import ts from "typescript";

const FILES = import.meta.glob<string>("../../node_modules/typescript/lib/lib.{es5,es20*,decorators*}.d.ts", {
  query: "?raw",
  import: "default",
  eager: true,
  exhaustive: true,
});

const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
const library = new Map(Object.entries(FILES).map(([path, text]) => [baseName(path), text]));

export const typescript = classicTypeScript(
  ts,
  { readFile: (path) => library.get(baseName(path)) },
  { lib: ["es2024"] },
);
