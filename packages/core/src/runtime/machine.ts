// The interpreter for `optimize: "size"`. Each rule is a list of instructions and their operands.

declare const peg$program: peg$Value[][];
/** Code blocks, and the rules that have to be called through a function. */
declare const peg$functions: peg$Value[];

/**
 * A character is a small number. `~` stands for the next constant, `}` for the index of the next function, and `|`
 * ends a rule.
 */
function peg$decode(bytecode: string, constants: peg$Value[]): peg$Value[][] {
  let functions = 0;
  return bytecode
    .split("|")
    .map((rule) =>
      [...rule].map((char) =>
        char === "~" ? constants.shift() : char === "}" ? functions++ : char.charCodeAt(0) - 35,
      ),
    );
}

/** A pattern remembers its answers, by character code. */
function peg$isAt(pos: number, pattern: RegExp & Record<number, boolean>): boolean {
  return (
    pos < peg$input.length &&
    (pattern[peg$input.charCodeAt(pos)] ??
      (pattern[peg$input.charCodeAt(pos)] = pattern.test(peg$input[pos]!)))
  );
}

/**
 * A frame stands for an open `try` or for a call. Both kinds have the same fields, so that the engine sees one shape.
 */
interface peg$Frame {
  outer: peg$Frame | undefined;
  /** Where the block starts, or where the call returns to. */
  ip: number;
  /** The position and the height of the stack to go back to. */
  pos: number;
  height: number;
  /** The furthest failure, if the block mutes failures. */
  muted: number | undefined;
  /** In the frame of a call, the caller's code. */
  code: peg$Value[] | undefined;
}

/**
 * `value` is the value of the last match, and `stack` holds labels, start positions and lists. An instruction that
 * matches goes on with `continue`. An instruction that fails leaves the switch, and the machine goes back to the
 * innermost `try`.
 */
function peg$execute(code: peg$Value[], pos: number, ...stack: peg$Value[]): number {
  let ip = 0;
  let depth = 0;
  let value: peg$Value;
  let frame: peg$Frame | undefined;
  for (;;) {
    switch (code[ip++]) {
      case "return":
        if (!frame) {
          peg$value = value;
          return pos;
        }
        code = frame.code!;
        ip = frame.ip;
        frame = frame.outer;
        depth--;
        continue;
      case "literal":
        if (peg$input.startsWith((value = code[ip++]), pos)) {
          pos += value.length;
          continue;
        }
        peg$noteFailure(value, pos);
        break;
      case "suppressedLiteral":
        if (peg$input.startsWith((value = code[ip++]), pos)) {
          pos += value.length;
          continue;
        }
        break;
      case "foldedLiteral":
        value = peg$input.substring(pos, pos + code[ip].text.length);
        if (value.toLowerCase() === code[ip++].text.toLowerCase()) {
          pos += value.length;
          ip++;
          continue;
        }
        if (code[ip]) peg$noteFailure(code[ip - 1], pos);
        break;
      case "class":
        if (peg$isAt(pos, code[ip++])) {
          value = peg$input[pos++];
          ip++;
          continue;
        }
        if (code[ip]) peg$noteFailure(code[ip], pos);
        break;
      case "codePoint":
        [value = ""] = peg$input.substring(pos, pos + 2);
        if (code[ip++].test(value)) {
          pos += value.length;
          ip++;
          continue;
        }
        if (code[ip]) peg$noteFailure(code[ip], pos);
        break;
      case "scan":
        while (peg$isAt(pos, code[ip])) pos++;
        ip++;
        continue;
      case "leaveLast":
        if (pos > stack[stack.length - 1]) pos--;
        continue;
      case "fail":
        break;
      case "failAs":
        peg$noteFailure(code[ip], pos);
        break;
      case "try":
        frame = { outer: frame, ip: ++ip, pos, height: stack.length, muted: undefined, code: undefined };
        continue;
      case "tryMuted":
        frame = {
          outer: frame,
          ip: ++ip,
          pos,
          height: stack.length,
          muted: peg$maxFailPos,
          code: undefined,
        };
        peg$maxFailPos = peg$MUTED;
        continue;
      case "commit":
        peg$maxFailPos = frame!.muted ?? peg$maxFailPos;
        frame = frame!.outer;
        ip += code[ip] + 1;
        continue;
      case "again":
        ip = frame!.ip;
        frame!.pos = pos;
        continue;
      case "keep":
        frame!.pos = pos;
        continue;
      case "checkpoint":
        value = stack.length - code[ip++];
        if (pos - stack[value] > 255)
          pos = frame!.pos = stack[value] = peg$checkpoint(code[ip], stack[value], pos);
        ip++;
        continue;
      case "hasMoved":
        if (pos > stack.pop()) continue;
        break;
      case "hasAdvanced":
        if (pos > frame!.pos) continue;
        break;
      case "call":
        if (++depth > 1e5) throw peg$tooDeep(pos);
        frame = { outer: frame, ip: ip + 1, pos, height: stack.length, muted: undefined, code };
        code = peg$program[code[ip]]!;
        ip = 0;
        continue;
      case "memoLookUp":
        if (peg$memoLookUp(peg$functions[code[ip++]], pos)) {
          value = peg$value;
          if ((pos = peg$end) < 0) break;
          // The last instruction is the `return`.
          ip = code.length - 1;
        }
        continue;
      // The table is the operand of the rule's first instruction.
      case "memoStore":
        peg$value = value;
        peg$memoStore(peg$functions[code[1]], pos);
        continue;
      case "memoStoreFailure":
        peg$memoStore(peg$functions[code[1]], -1);
        break;
      case "enterBranch":
        if (peg$failedBranches && peg$skipsBranch(code[ip], pos)) break;
        stack.push(pos);
        ip++;
        continue;
      case "leaveBranch":
        if (peg$failedBranches) peg$branchMatched(code[ip], stack[stack.length - 1]);
        stack.pop();
        ip++;
        continue;
      // Only these two instructions take stack, and so can run out of it.
      case "invoke":
        try {
          pos = peg$functions[code[ip++]](pos);
        } catch (thrown) {
          throw peg$unwind(thrown, pos);
        }
        value = peg$value;
        if (pos >= 0) continue;
        break;
      case "invokeWithLabels":
        try {
          pos = peg$functions[code[ip++]](pos, ...value);
        } catch (thrown) {
          throw peg$unwind(thrown, pos);
        }
        value = peg$value;
        if (pos >= 0) continue;
        break;
      case "constant":
        value = code[ip++];
        continue;
      case "push":
        stack.push(value);
        continue;
      case "pop":
        value = stack.pop();
        continue;
      case "drop":
        stack.pop();
        continue;
      case "get":
        value = stack[stack.length - code[ip++]];
        continue;
      case "replace":
        stack[stack.length - 1] = value;
        continue;
      case "tuple":
        value = stack.splice(stack.length - code[ip++]);
        continue;
      case "mark":
        stack.push(pos);
        continue;
      case "text":
        value = peg$input.substring(stack.pop(), pos);
        continue;
      case "list":
        stack.push([]);
        continue;
      case "append":
        stack[stack.length - 1].push(value);
        continue;
      case "join":
        value = value.join("");
        continue;
      case "hasItems":
        if (stack[stack.length - 1].length) continue;
        break;
      case "hasAtLeast":
        if (stack[stack.length - 1].length >= (value | 0)) continue;
        break;
      case "hasFewer":
        if (stack[stack.length - 1].length < (value | 0)) continue;
        break;
      case "skipIfFirst":
        ip += stack[stack.length - 1].length ? 1 : code[ip] + 1;
        continue;
      case "run":
        value = peg$functions[code[ip++]];
        // Most code takes one label, which needs no list.
        value = value.length === 1 ? value(stack.pop()) : value(...stack.splice(stack.length - value.length));
        continue;
      case "span":
        peg$savedPos = stack.splice(stack.length - code[ip++] - 1, 1)[0];
        peg$currPos = pos;
        continue;
      case "spanEnd":
        peg$currPos = pos;
        continue;
      case "move":
        pos = peg$currPos;
        continue;
      case "isTrue":
        if (value) continue;
        break;
      case "isFalse":
        if (!value) continue;
        break;
      case "isNotFailed":
        if (value !== peg$FAILED) continue;
        break;
    }
    for (; frame?.code; frame = frame.outer, depth--) code = frame.code;
    if (!frame) return -1;
    ip = frame.ip + code[frame.ip - 1];
    pos = frame.pos;
    while (stack.length > frame.height) stack.pop();
    peg$maxFailPos = frame.muted ?? peg$maxFailPos;
    frame = frame.outer;
  }
}
