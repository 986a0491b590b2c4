import yargs, { type Argv } from "yargs";
import type { CommandEntry } from "./commands/index.ts";
import { type Command, type Flag, type Flags, usageError, type Values } from "./flags.ts";

type Described = Command & CommandEntry & { name: string };

const PARSER = {
  "camel-case-expansion": false,
  "dot-notation": false,
  "nargs-eats-options": true,
  "parse-numbers": false,
  "parse-positional-numbers": false,
};

/** Version 1 took these without effect. */
const IGNORED = {
  "artifacts-root": { type: "string", nargs: 1 },
  dev: { type: "boolean" },
} as const;

const HELP_COLUMN = 27;

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The words after the command's name, as its flags and paths, or the help that they ask for. */
export function readArguments(
  words: string[],
  command: Described,
): { help: string } | { flags: Values<Flags>; paths: string[] } {
  const given = configure(command).parseSync(words);
  if (given.help === true) return { help: helpText(command) };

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
    .parserConfiguration(PARSER)
    .strictOptions()
    .help(false)
    .version(false)
    .exitProcess(false)
    .updateStrings({ "Not enough arguments following: %s": "--%s needs a value" })
    .fail((message) => {
      throw misuse(message, command);
    });
  for (const [name, { placeholder }] of Object.entries(command.flags)) {
    parser.option(kebabCase(name), placeholder === undefined ? { type: "boolean" } : { type: "string", nargs: 1 });
  }
  return parser.option("help", { alias: "h", type: "boolean" }).options(IGNORED);
}

/** yargs's own help cannot show a placeholder beside its flag. */
function helpText({ name, synopsis, summary, flags }: Described): string {
  const lines = Object.entries(flags).map(([flag, { placeholder = "", describe }]) => {
    const form = `  --${kebabCase(flag)} ${placeholder}`;
    return (form.length < HELP_COLUMN ? form.padEnd(HELP_COLUMN) : `${form}\n${" ".repeat(HELP_COLUMN)}`) + describe;
  });
  return `Usage: elementary-assertions ${name} ${synopsis}\n\n${summary}\n\nFlags:\n${lines.join("\n")}`;
}

function misuse(problem: string, command: Described): Error {
  return usageError(`${problem}. See elementary-assertions ${command.name} --help.`);
}
