/** `run` parses the prefix, which gives the answers of the grammar's code. */
function peg$completions(run: () => unknown): { expected: peg$Expectation; offset: number }[] {
  try {
    run();
  } catch (thrown) {
    if (!(thrown instanceof peg$SyntaxError)) throw thrown;
  }
  try {
    peg$startRetrace(peg$input.length - 999, true);
  } catch (thrown) {
    peg$depth = Infinity;
    throw peg$unwind(thrown, peg$input.length);
  }
  const offers = peg$retrace.offers.flatMap((miss) => {
    // A name or a number is offered by its display name, and not letter by letter. Once it is whole, not at all.
    const token = peg$visits(miss).find(
      ({ info }) => info.displayName && ((info.isToken && !info.hasBlanks) || info.isBlank),
    );
    if (!token) return { expected: { ...miss.expected }, offset: miss.pos };
    const whole =
      token.end < 0 ? [{ expected: peg$other(token.info.displayName!), offset: token.start }] : [];
    const isKeyword =
      miss.expected.type === "literal" && /^\w\w/.test(miss.expected.text) && !token.info.isBlank;
    return isKeyword ? [...whole, { expected: { ...miss.expected }, offset: miss.pos }] : whole;
  });
  return [...new Map(offers.map((offer) => [JSON.stringify(offer), offer])).values()];
}
