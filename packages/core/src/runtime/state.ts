let peg$input = "";
let peg$options: peg$Value = undefined;
/** `grammarSource`, as it was when the parse began. */
let peg$source: peg$Value = undefined;

/** A match gives a value and an end. A rule returns one of the two, and leaves the other here. */
let peg$value: peg$Value = undefined;
let peg$end = 0;

/** The span of the match that code is being run for. */
let peg$savedPos = 0;
let peg$currPos = 0;

/** What an action can give to make its match fail. */
const peg$FAILED: peg$Value = {};
