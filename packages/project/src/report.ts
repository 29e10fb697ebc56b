// Diagnostics as text.
import { isAbsolute, relative } from "node:path";
import {
  type Diagnostic,
  type LocationRange,
  type Paint,
  renderDiagnostic,
  type Severity,
  type SourceText,
} from "@pegsmith/core";
import type { Compilation } from "./compilation.ts";

/** A path for a message. It is relative if the file is inside the working directory. */
export function displayPath(source: unknown): string {
  const path = String(source);
  const short = isAbsolute(path) ? relative(process.cwd(), path) || "." : path;
  return /^\.\.[\\/]/.test(short) ? path : short;
}

export function withDisplayPaths(item: Diagnostic): Diagnostic {
  const shorten = <Part extends { location: LocationRange }>(part: Part): Part => ({
    ...part,
    location: { ...part.location, source: displayPath(part.location.source) },
  });
  return { ...shorten(item), notes: item.notes.map(shorten) };
}

export function render(items: Diagnostic[], sources: SourceText[], paint?: Paint): string {
  const named = sources.map(({ source, text }) => ({ source: displayPath(source), text }));
  return items.map((item) => renderDiagnostic(withDisplayPaths(item), named, paint)).join("\n\n");
}

export function diagnosticsOf({ diagnostics }: Compilation, severity: Severity): Diagnostic[] {
  return diagnostics.filter((item) => item.severity === severity);
}

export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

/** All of a compilation's errors, to be thrown at a host. */
export function failureOf(compilation: Compilation): Error {
  return withoutStack(render(diagnosticsOf(compilation, "error"), compilation.sources));
}

/** Our own frames would only hide what is wrong with the user's file. */
export function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}
