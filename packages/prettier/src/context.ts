import type { ParserOptions } from "prettier";
import type { CodeDocs } from "./code.ts";
import type { Comments } from "./comments.ts";
import type { Source } from "./source.ts";

/** What printing one file needs. Printing uses up `comments`, so everything is printed once and in source order. */
export interface PrintContext {
  source: Source;
  comments: Comments;
  code: CodeDocs;
  options: ParserOptions;
}
