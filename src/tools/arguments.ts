import yargs, { type Argv } from "yargs";
import type { CommandEntry } from "./commands/index.ts";
import { type Command, type Flag, type Flags, usageError, type Values } from "./flags.ts";

type Described = Command & CommandEntry & { name: string };

const PARSER = {
  "boolean-negation": true,
  "camel-case-expansion": false,
  "dot-notation": false,
  "nargs-eats-options": true,
  "parse-numbers": false,
  "parse-positional-numbers": false,
};

/** Version 1 took these without effect. */
const IGNORED = {
  "artifacts-root": { type: "string", nargs: 1, hidden: true },
  dev: { type: "boolean", hidden: true },
} as const;

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The words after the command's name, as its flags and paths, or the help that they ask for. */
export async function readArguments(
  words: string[],
  command: Described,
): Promise<{ help: string } | { flags: Values<Flags>; paths: string[] }> {
  const parser = configure(command);
  const given = parser.parseSync(words);
  if (given.help === true) return { help: await parser.getHelp() };

  const flags: Values<Flags> = {};
  for (const [name, flag] of Object.entries(command.flags)) {
    const spelled = `--${kebabCase(name)}`;
    // The first occurrence wins.
    const [value] = [given[kebabCase(name)] as string | string[] | boolean | undefined].flat();
    if (value !== undefined) flags[name] = flag.read(wordOf(value, flag, spelled, words), spelled);
  }
  const paths = given._.map(String);
  if (!command.takesPaths && paths.length > 0) throw misuse(`Unknown argument: ${paths[0]}`, command);
  return { flags, paths };
}

function wordOf(value: string | boolean, flag: Flag<unknown>, spelled: string, words: string[]): string {
  if (flag.placeholder === undefined) {
    // yargs takes any word but `true` after the equals sign for false: `--negated=yes` would find the opposite.
    return words.find((word) => word.startsWith(`${spelled}=`))?.slice(spelled.length + 1) ?? String(value);
  }
  if (typeof value !== "string" || (value.startsWith("--") && !flag.verbatim))
    throw usageError(`${spelled} needs a value.`);
  return value;
}

function configure(command: Described): Argv {
  const parser = yargs()
    .locale("en")
    .scriptName("elementary-assertions")
    .parserConfiguration(PARSER)
    .strictOptions()
    .help(false)
    .version(false)
    .exitProcess(false)
    .wrap(null)
    .updateStrings({ "Not enough arguments following: %s": "--%s needs a value", string: "", boolean: "" })
    .usage(`Usage: $0 ${command.name} ${command.synopsis}\n\n${command.summary}`)
    .fail((message) => {
      throw misuse(message, command);
    });
  for (const [name, { describe, placeholder }] of Object.entries(command.flags)) {
    const type = placeholder === undefined ? { boolean: true } : { string: true, nargs: 1 };
    parser.option(kebabCase(name), { ...type, describe: placeholder ? `${placeholder}  ${describe}` : describe });
  }
  return parser.option("help", { alias: "h", boolean: true, describe: "Show this help" }).options(IGNORED);
}

function misuse(problem: string, command: Described): Error {
  return usageError(`${problem}. See elementary-assertions ${command.name} --help.`);
}
