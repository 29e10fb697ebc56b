import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Where run.js puts the bundle that this is a part of. */
export const CACHE = fileURLToPath(new URL(".", import.meta.url));
export const REPOSITORY = join(CACHE, "../../../..");

/** A file of a development dependency. */
export const installed = (path: string): string => join(CACHE, "..", path);
