import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as builder from "../src/index.ts";

const page = readFileSync(new URL("../../../docs/builder.md", import.meta.url), "utf8");

test.each(Array.from(page.matchAll(/^```js\n([^]*?)^```/gm), ([, code]) => code))(
  "example %# of the page does what it says",
  (code) => {
    const checked = code
      .replace(/^import (.*) from "pegsmith\/builder";/m, "const $1 = builder;")
      .replace(/^(.*); \/\/ => (.*)$/gm, "expect($1).toEqual($2);")
      .replace(
        /^(.*); \/\/ throws (.*)$/gm,
        (_, call, message) => `expect(() => ${call}).toThrow(${JSON.stringify(message)});`,
      );
    expect.hasAssertions();
    new Function("builder", "expect", checked)(builder, expect);
  },
);
