/** Begins a specifier that holds a whole module, as the JSON of a `MemoryModule`. */
export const MEMORY_SCHEME = "pegsmith-memory:";

export interface MemoryModule {
  /** Where the module's imports start from. */
  url: string;
  source: string;
}
