// `@pegsmith/project/system`: what loads no compiler, for a host's configuration and for a thread that only watches.
export { beforeInterruption } from "./signals.ts";
export { stampOf } from "./stamp.ts";
export { filterOf } from "./filter.ts";
export { canonicalPath, isInside, spelledLike } from "./paths.ts";
