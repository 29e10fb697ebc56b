declare const peg$expectations: readonly (string | peg$Expectation | readonly number[])[];
