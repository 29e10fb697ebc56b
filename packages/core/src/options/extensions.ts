export const GRAMMAR_EXTENSIONS = [".pegjs", ".peggy", ".peg"] as const;
