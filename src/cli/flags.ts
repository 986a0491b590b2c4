import { ElementaryAssertionsError } from "../document/errors.ts";
import { MARKUPS } from "../readers/formats.ts";

export interface Flag<Value> {
  describe: string;
  /** Stands for the value in the help. A flag without it is given alone, like `--strict`. */
  placeholder?: string;
  /** Its value is the next word, even one that looks like a flag. */
  verbatim?: true;
  read(word: string, flag: string): Value;
}

export type Flags = Record<string, Flag<unknown>>;
export type Values<F extends Flags> = { [Name in keyof F]?: ReturnType<F[Name]["read"]> };

export interface Command<F extends Flags = Flags> {
  /** In camel case: `debugIds` is `--debug-ids`. */
  flags: F;
  takesPaths?: true;
  run(values: Values<F>, paths: string[]): Promise<void>;
}

/** Infers the type of each flag's value. */
export const defineCommand = <F extends Flags>(command: Command<F>): Command<F> => command;

export const usageError = (message: string): Error => new ElementaryAssertionsError("EA_CLI_USAGE", message);

const invalid = (flag: string, word: string, wanted: string): Error =>
  usageError(`Invalid value for ${flag}: ${JSON.stringify(word)}. Expected ${wanted}.`);

function readBoolean(word: string, flag: string): boolean {
  if (!/^(?:true|false)$/i.test(word)) throw invalid(flag, word, "true or false");
  return word.toLowerCase() === "true";
}

export const toggle = (describe: string): Flag<boolean> => ({ describe, read: readBoolean });

export const trueOrFalse = (describe: string): Flag<boolean> => ({
  describe,
  placeholder: "true|false",
  read: readBoolean,
});

export const anyText = (placeholder: string, describe: string): Flag<string> => ({
  describe,
  placeholder,
  read: (word) => word,
});

export function words(placeholder: string, describe: string): Flag<string> {
  const read = (word: string, flag: string) => {
    if (word.trim() === "") throw usageError(`${flag} needs a value.`);
    return word;
  };
  return { describe, placeholder, read };
}

export function choice<const Name extends string>(names: readonly Name[], describe: string): Flag<Name> {
  const read = (word: string, flag: string) => {
    const name = names.find((name) => name === word);
    if (name === undefined) throw invalid(flag, word, `one of ${names.join(", ")}`);
    return name;
  };
  return { describe, placeholder: names.join("|"), read };
}

export function wholeNumber(most: number, describe: string): Flag<number> {
  const read = (word: string, flag: string) => {
    const number = Number(word);
    if (!Number.isInteger(number) || number < 1 || number > most)
      throw invalid(flag, word, `a whole number from 1 to ${most}`);
    return number;
  };
  return { describe, placeholder: "N", read };
}

/** A time limit. Timers count whole milliseconds up to 2³¹, which is 24 days. */
export function milliseconds(describe: string): Flag<number> {
  const read = (word: string, flag: string) => {
    const number = Number(word);
    if (!Number.isFinite(number) || number <= 0) throw invalid(flag, word, "a positive number of milliseconds");
    return Math.min(Math.ceil(number), 2 ** 31 - 1);
  };
  return { describe, placeholder: "MS", read };
}

export function required<Value>(value: Value | undefined, flag: string): Value {
  if (value === undefined) throw usageError(`Missing ${flag}.`);
  return value;
}

export function exactlyOne<Name extends string>(values: { [N in Name]?: string }, names: Name[]): [Name, string] {
  const [name, ...others] = names.filter((name) => values[name] !== undefined);
  if (name === undefined || others.length > 0) {
    throw usageError(`Exactly one of ${names.map((name) => `--${name}`).join(", ")} is required.`);
  }
  return [name, values[name]!];
}

/** The flags of every command that reads documents. Their values are the options of `loadDocument`. */
export const READ_FLAGS = {
  markup: { ...choice(MARKUPS, `${MARKUPS.join(", ")} (default: by the file)`), placeholder: "FORMAT" },
  idColumn: words("NAME", "A table's column of ids, by its header or letter (default: found)"),
  textColumn: words("NAME", "A table's column of requirements (default: found)"),
} satisfies Flags;

/** The flags that several commands share. */
export const COMMON = {
  text: { ...anyText("TEXT", "The text itself"), verbatim: true },
  in: words("FILE", "A document in any format that is read; - for stdin"),
  saved: words("FILE", "An assertions document, as YAML or JSON; - for stdin"),
  out: words("FILE", "Write there, atomically, instead of to stdout"),
} satisfies Flags;
