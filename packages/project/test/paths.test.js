// A link stands in here for all the ways in which Windows spells one path. `npm run test:windows` has the others.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { placeOf } from "../src/declarations/place.ts";
import { filterOf } from "../src/filter.ts";

const base = realpathSync.native(mkdtempSync(join(tmpdir(), "pegsmith-paths-")));
afterAll(() => rmSync(base, { recursive: true }));
const [real, linked] = [join(base, "real"), join(base, "linked")];
mkdirSync(join(real, "src"), { recursive: true });
symlinkSync(real, linked, "junction");

const BOTH_WAYS = [
  [real, linked],
  [linked, real],
];

test.each(BOTH_WAYS)("a glob holds however its folder is spelled (%#)", (inGlob, inPath) => {
  const matches = filterOf([`${inGlob}/src/**`], [`${inGlob}/*/old.pegjs`, `${inGlob}/src/one.pegjs`]);
  const names = [
    "src/g.pegjs",
    "src/.new/g.pegjs",
    "src/old.pegjs",
    "src/one.pegjs",
    "src2/g.pegjs",
    "g.pegjs",
  ];
  expect(names.filter((name) => matches(join(inPath, name)))).toEqual(names.slice(0, 2));
});

test.each([
  ["src/**", "src/a/g.pegjs", true],
  ["./src/*.pegjs", "src/a/g.pegjs", false],
  ["src\\*.pegjs", "src/g.pegjs", true],
  ["{src,lib}/*.pegjs", "lib/g.pegjs", true],
  ["src/!(old)/*.pegjs", "src/old/g.pegjs", false],
  ["src/@(new)/*.pegjs", "src/new/g.pegjs", true],
  ["../beside/**", "../beside/g.pegjs", true],
  ["*/g.pegjs", "../g.pegjs", false],
  ["**/g.pegjs", "../g.pegjs", true],
])("the glob %s and the file %s, from the working directory", (glob, name, isMatch) => {
  expect(filterOf([glob], [])(join(process.cwd(), name))).toBe(isMatch);
});

test.each(BOTH_WAYS)("the folder for declarations is spelled as the grammar is (%#)", (root, ofGrammar) => {
  expect(placeOf(join(ofGrammar, "src/g.pegjs"), { root, name: "types" }).path).toBe(
    join(ofGrammar, "types/src/g.pegjs.d.ts"),
  );
});
