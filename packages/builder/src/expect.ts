// Checks of arguments, for callers that TypeScript does not check.

/** Throws unless `isRight`. `caller` is the public function that was given the value. */
export function expect(caller: string, wanted: string, given: unknown, isRight: boolean, advice = ""): void {
  if (isRight) return;
  const kind = Array.isArray(given) ? "an array" : typeof given === "function" ? "a function" : "an object";
  const shown =
    Object(given) === given ? kind : typeof given === "string" ? JSON.stringify(given) : String(given);
  throw new TypeError(`${caller}() takes ${wanted}, not ${shown}${advice}`);
}

export function expectFunction<Given>(caller: string, given: Given): Given {
  expect(caller, "a function", given, typeof given === "function");
  return given;
}
