import type { Emission } from "../emission.ts";

/** Whether an initializer gives `input` another value, which is then what the rules match. */
export function changesInput({ program, effects }: Pick<Emission, "program" | "effects">): boolean {
  return (
    !effects.positions.replacesInput &&
    program.initializers.some(
      ({ role, scopes }) =>
        role === "initializer" &&
        (scopes.declared.has("input") || scopes.free.get("input")?.some(({ isWrite }) => isWrite)),
    )
  );
}
