import { parseArgs } from "node:util";
import type { CommandEntry } from "./commands/index.ts";
import { anyText, type Command, type Flag, type Flags, toggle, usageError, type Values } from "./flags.ts";

type Described = Command & CommandEntry & { name: string };

/** Version 1 took the last two without effect. */
const UNLISTED: Flags = { help: toggle(""), artifactsRoot: anyText("FOLDER", ""), dev: toggle("") };

const HELP_COLUMN = 27;

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Each flag by its name, with the word that is its value, and the words that belong to no flag. */
function splitArguments(args: string[], command: Described): { given: [string, string][]; paths: string[] } {
  const flags = { ...command.flags, ...UNLISTED };
  const names = new Map(Object.keys(flags).map((name) => [kebabCase(name), name]));
  const typeOf = (flag: Flag<unknown>) => (flag.placeholder === undefined ? ("boolean" as const) : ("string" as const));
  const options = Object.fromEntries([...names].map(([spelled, name]) => [spelled, { type: typeOf(flags[name]!) }]));
  const { tokens } = parseArgs({
    args,
    options: { ...options, help: { type: "boolean", short: "h" } },
    strict: false,
    tokens: true,
  });
  const given: [string, string][] = [];
  const paths: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    if (token.kind === "positional") paths.push(token.value);
    if (token.kind !== "option") continue;
    const isNegated = !names.has(token.name) && token.name.startsWith("no-");
    const name = names.get(isNegated ? token.name.slice("no-".length) : token.name);
    if (name === undefined) throw misuse(`Unknown argument: ${token.name}`, command);
    const { placeholder, verbatim } = flags[name]!;
    const next = tokens[at + 1];
    if (placeholder !== undefined) {
      if (isNegated || token.value === undefined || (token.value.startsWith("--") && !verbatim))
        throw usageError(`--${kebabCase(name)} needs a value.`);
      given.push([name, token.value]);
    } else if (
      token.value === undefined &&
      !isNegated &&
      next?.kind === "positional" &&
      /^(?:true|false)$/.test(next.value)
    ) {
      given.push([name, next.value]);
      at += 1;
    } else given.push([name, isNegated ? "false" : (token.value ?? "true")]);
  }
  return { given, paths };
}

/** The words after the command's name, as its flags and paths, or the help that they ask for. */
export function readArguments(
  words: string[],
  command: Described,
): { help: string } | { flags: Values<Flags>; paths: string[] } {
  const { given, paths } = splitArguments(words, command);
  if (given.some(([name, value]) => name === "help" && value === "true")) return { help: helpText(command) };
  const flags: Values<Flags> = {};
  for (const [name, flag] of Object.entries(command.flags)) {
    // The first occurrence of a value wins, and the last of a switch.
    const [, word] =
      (flag.placeholder === undefined ? given.toReversed() : given).find(([each]) => each === name) ?? [];
    if (word !== undefined) flags[name] = flag.read(word, `--${kebabCase(name)}`);
  }
  if (!command.takesPaths && paths.length > 0) throw misuse(`Unknown argument: ${paths[0]}`, command);
  return { flags, paths };
}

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
