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

function peg$rule(index: number): peg$Rule {
  return peg$execute.bind(null, peg$program[index]!);
}

/**
 * `value` is that of the last match, and `stack` holds labels, start positions and lists. An instruction that matches
 * goes on with `continue`. One that fails leaves the switch, which goes back to the innermost `try`.
 */
function peg$execute(code: peg$Value[], pos: number, ...stack: peg$Value[]): number {
  let ip = 0;
  let depth = 0;
  let value: peg$Value;
  /**
   * The one around it, where its block starts, the position and stack height to go back to, and what it muted.
   * That of a call has the place to return to instead, and the caller's code last.
   */
  let handler: peg$Value;
  try {
    for (;;) {
      switch (code[ip++]) {
        case "return":
          if (!handler) {
            peg$value = value;
            return pos;
          }
          code = handler[5];
          ip = handler[1];
          handler = handler[0];
          depth--;
          continue;
        case "literal":
          if (peg$input.startsWith((value = code[ip++]), pos)) {
            pos += value.length;
            continue;
          }
          peg$fail(pos, value);
          break;
        case "silentLiteral":
          if (peg$input.startsWith((value = code[ip++]), pos)) {
            pos += value.length;
            continue;
          }
          break;
        case "foldedLiteral":
          value = peg$input.substring(pos, pos + code[ip].length);
          if (value.toLowerCase() === code[ip++].toLowerCase()) {
            pos += value.length;
            ip++;
            continue;
          }
          if (code[ip]) peg$fail(pos, peg$folded(code[ip - 1]));
          break;
        case "class":
          if (peg$isAt(pos, code[ip++])) {
            value = peg$input[pos++];
            ip++;
            continue;
          }
          if (code[ip]) peg$fail(pos, code[ip]);
          break;
        case "codePoint":
          [value = ""] = peg$input.substring(pos, pos + 2);
          if (code[ip++].test(value)) {
            pos += value.length;
            ip++;
            continue;
          }
          if (code[ip]) peg$fail(pos, code[ip]);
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
          peg$fail(pos, code[ip]);
          break;
        case "try":
          handler = [handler, ++ip, pos, stack.length];
          continue;
        case "tryMuted":
          handler = [handler, ++ip, pos, stack.length, peg$maxFailPos];
          peg$maxFailPos = peg$MUTED;
          continue;
        case "commit":
          peg$maxFailPos = handler[4] ?? peg$maxFailPos;
          handler = handler[0];
          ip += code[ip] + 1;
          continue;
        case "again":
          ip = handler[1];
          handler[2] = pos;
          continue;
        case "keep":
          handler[2] = pos;
          continue;
        case "hasMoved":
          if (pos > stack.pop()) continue;
          break;
        case "hasAdvanced":
          if (pos > handler[2]) continue;
          break;
        case "call":
          if (++depth > 1e5) throw peg$tooDeep(pos);
          handler = [handler, ip + 1, 0, 0, 0, code];
          code = peg$program[code[ip]]!;
          ip = 0;
          continue;
        case "recall":
          if (peg$recall(peg$functions[code[ip++]], pos)) {
            value = peg$value;
            if ((pos = peg$recalled) < 0) break;
            // The last instruction is the `return`.
            ip = code.length - 1;
          }
          continue;
        // The table is the operand of the rule's first instruction.
        case "remember":
          peg$value = value;
          peg$remember(peg$functions[code[1]], pos);
          continue;
        case "rememberFailure":
          peg$remember(peg$functions[code[1]], -1);
          break;
        case "invoke":
          pos = peg$functions[code[ip++]](pos);
          value = peg$value;
          if (pos >= 0) continue;
          break;
        case "invokeWithLabels":
          pos = peg$functions[code[ip++]](pos, ...value);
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
          value = value(...stack.splice(stack.length - value.length));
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
      for (; handler?.[5]; handler = handler[0], depth--) code = handler[5];
      if (!handler) return -1;
      ip = handler[1] + code[handler[1] - 1];
      pos = handler[2];
      while (stack.length > handler[3]) stack.pop();
      peg$maxFailPos = handler[4] ?? peg$maxFailPos;
      handler = handler[0];
    }
  } catch (thrown) {
    throw peg$unwind(thrown, pos);
  }
}
