import { analyze, compileTraced } from "../engine/analyze.ts";
import { serve } from "./channel.ts";

const methods = { analyze, compileTraced };
export type CompilerApi = typeof methods;
serve(methods);
