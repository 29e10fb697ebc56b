import pegsmith from "@pegsmith/prettier";
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { formatWithCursor } from "prettier/standalone";
import { serve } from "./channel.ts";

const methods = {
  async format({
    text,
    cursor,
  }: {
    text: string;
    cursor: number;
  }): Promise<{ text: string; cursor: number }> {
    const options = { parser: "pegjs", plugins: [pegsmith, babel, estree], cursorOffset: cursor };
    const { formatted, cursorOffset } = await formatWithCursor(text, options);
    return { text: formatted, cursor: cursorOffset };
  },
};
export type FormatterApi = typeof methods;
serve(methods);
