import { createRequire } from "node:module";
import { resolve } from "node:path";
import { tryOrUndefined } from "@pegsmith/core/options";

/** The oldest version of each host that is supported. `npm run test:setups` runs these. */
const OLDEST = {
  Bun: "1.2.0",
  esbuild: "0.18.0",
  Jest: "29.0.0",
  Metro: "0.81.0",
  "Next.js": "15.3.0",
  Rolldown: "1.0.0",
  Rollup: "3.0.0",
  Rsbuild: "1.0.1",
  Rspack: "1.0.0",
  Vite: "5.0.0",
  // This is the first webpack to run on Node 17 and later.
  webpack: "5.61.0",
};

/** The first versions to read `import … with { type: "json" }`. */
const ATTRIBUTES_FROM: Partial<Record<HostName, string>> = {
  esbuild: "0.19.7",
  Rollup: "4.14.0",
  webpack: "5.92.0",
};

type HostName = keyof typeof OLDEST;

export function isAtLeast(version: string, oldest: string): boolean {
  const [given, wanted] = [version, oldest].map((each) => each.split(".", 3).map((part) => parseInt(part)));
  return (wanted!.map((part, index) => (given![index] ?? 0) - part).find(Boolean) ?? 0) >= 0;
}

export function hasImportAttributes(host: HostName, version: string | undefined): boolean {
  return version === undefined || isAtLeast(version, ATTRIBUTES_FROM[host] ?? "0");
}

/** The complaint about a version that is too old. A version that is supported, or not known, gets none. */
export function complaintAbout(host: HostName, version: string | undefined): string | undefined {
  if (version === undefined || isAtLeast(version, OLDEST[host])) return undefined;
  return `Pegsmith needs ${host} ${OLDEST[host]} or later, and this is ${host} ${version}`;
}

const said = new Set<string>();

/** An old version gets only a warning, since it may well build a simple project. */
export function checkVersion(host: HostName, version: string | undefined): void {
  const complaint = complaintAbout(host, version);
  if (complaint === undefined || said.has(complaint)) return;
  said.add(complaint);
  console.warn(complaint);
}

/** The version of an installed package, for a host that does not tell a plugin its version. */
export function installedVersion(name: string, folder = "."): string | undefined {
  const require = createRequire(resolve(folder, "package.json"));
  return tryOrUndefined(() => (require(`${name}/package.json`) as { version: string }).version);
}
