// The flags that say what parser to make, which every command shares. None has a default here, since that would
// override a grammar's option comment.
import { PARSER_OPTIONS, type ParserOptions } from "@pegsmith/core";
import { type Command, InvalidArgumentError, Option } from "commander";

export function addParserFlags(command: Command): Command {
  const choice = (flags: string, description: string): Option => {
    const option = new Option(flags, description);
    return option.choices(PARSER_OPTIONS[option.attributeName() as keyof ParserOptions].values as string[]);
  };
  return command
    .optionsGroup("Parser options:")
    .option(
      "--allowed-start-rules <rules>",
      "rules to start from, or * for all (default: the first)",
      addNames,
    )
    .addOption(choice("--backtracking <limit>", "whether backtracking has a budget"))
    .option("--cache", "reuse rules' results even where their code has side effects")
    .option("--no-cache", "do not, whatever the grammar's option comment says")
    .option("--completion", "add `complete` to the parser")
    .option("-d, --dependency <list>", "modules for the code, each as module or variable:module", addNames)
    .option("-D, --dependencies <json>", "the same, as an object of variables and modules", addObject)
    .addOption(choice("--dialect <version>", "what the grammar was written for"))
    .option("--editor", "add `analyze` and `complete`, for text that is broken or half typed")
    .addOption(choice("--errors <style>", "wording and place of parse errors"))
    .option("-e, --export-var <variable>", "global variable of the globals and umd formats")
    .addOption(choice("--format <format>", "kind of module, by default commonjs"))
    .addOption(choice("--language <language>", "language of the module"))
    .addOption(choice("-O, --optimize <goal>", "what the parser is tuned for"))
    .option("--plugin <modules>", "plugins to load", addNames)
    .option("--return-types <json>", "an object of rule names and their types", addObject)
    .option("--tokens <json>", "an object of rule names and their kinds of token", addObject)
    .option("--trace", "make the parser report every rule that it tries")
    .option("--track-line-and-column", "in the 0.7 dialect, give code `line` and `column`")
    .option("--extra-options <json>", "more options, as an object", (json, earlier: object[] = []) => [
      ...earlier,
      addObject(json),
    ])
    .option(
      "-c, --extra-options-file <file>",
      "more options, from a JSON file or a module",
      (path, earlier: string[] = []) => [...earlier, path],
    );
}

function addNames(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(",").flatMap((name) => name.trim() || [])];
}

function addObject(json: string, earlier: object = {}): object {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new InvalidArgumentError(`It is not JSON: ${(error as SyntaxError).message}`);
  }
  if (!isObject(value)) throw new InvalidArgumentError("The JSON has to be an object.");
  return { ...earlier, ...value };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
