/**
 * Rewrites a specifier that `importer` uses so that it leads to the same file from `other`. Both are paths of files,
 * with either kind of separator. A package name stays as it is.
 */
export function rebase(specifier: string, importer: string, other: string): string {
  if (!/^\.\.?(\/|$)/.test(specifier)) return specifier;
  const target = segments(`${importer}/../${specifier}`);
  const base = segments(other).slice(0, -1);
  let shared = 0;
  while (shared < base.length && base[shared] === target[shared]) shared++;
  const climb = base.slice(shared).map(() => "..");
  return [...(climb.length > 0 ? climb : ["."]), ...target.slice(shared)].join("/");
}

function segments(path: string): string[] {
  const result: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === ".." && result.length > 0 && result.at(-1) !== "..") result.pop();
    else if (segment !== "." && segment !== "") result.push(segment);
  }
  return result;
}
