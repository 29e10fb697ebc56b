import type { Edit, Use } from "@pegsmith/core";

export interface Completion {
  label: string;
  kind: Use["kind"] | "helper" | "keyword" | "option" | "value";
  detail?: string;
  documentation?: string;
  /** Adds the import that it needs. */
  edit?: Edit;
}

export interface Completions {
  /** An item takes the place of the text from here to the cursor. */
  start: number;
  /** The likelier ones first. */
  items: Completion[];
}
