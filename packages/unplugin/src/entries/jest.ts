import { createTransformer } from "../hosts/jest.ts";

/** For Jest's `transform`: `{ "\\.pegjs$": "pegsmith/jest" }`, or `["pegsmith/jest", options]`. */
export default { ...createTransformer(), createTransformer };
