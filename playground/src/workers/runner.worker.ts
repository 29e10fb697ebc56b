// The only place where a grammar's code runs. A worker lives for one parser.
import type { Completion, Parser } from "@pegsmith/core";
import { profile, type Profile } from "../engine/profile.ts";
import { complete, describeThrown, type ParseOutcome, parse, read, type Reading } from "../engine/run.ts";
import { serve } from "./channel.ts";

export interface Run {
  code: string;
  input: string;
  startRule: string;
  /** The names of the rules with parameters, which only a profile needs. */
  generic?: string[];
}

let parser: Promise<Parser> | undefined;

function load(code: string): Promise<Parser> {
  return (parser ??= import(
    /* @vite-ignore */ URL.createObjectURL(new Blob([code], { type: "text/javascript" }))
  ));
}

const methods = {
  parse: ({ code, input, startRule }: Run): Promise<ParseOutcome> =>
    load(code)
      .then((loaded) => parse(loaded, input, startRule))
      .catch((thrown: unknown) => ({ errors: [], thrown: describeThrown(thrown), milliseconds: 0 })),
  read: async ({ code, input, startRule }: Run): Promise<Reading> => read(await load(code), input, startRule),
  complete: async ({ code, input, startRule }: Run): Promise<Completion[]> =>
    complete(await load(code), input, startRule),
  profile: async ({ code, input, startRule, generic = [] }: Run): Promise<Profile> =>
    profile(await load(code), input, startRule, new Set(generic)),
};
export type RunnerApi = typeof methods;
serve(methods);
