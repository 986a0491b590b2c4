import type { Command } from "../flags.ts";

export interface CommandEntry {
  synopsis: string;
  summary: string;
  /** Each command loads only what it uses. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: Record<string, CommandEntry> = {
  run: {
    synopsis: "(--text TEXT | --in FILE | --conllu FILE | --relations FILE) [--out FILE] [flags]",
    summary: "Compile a text into assertions. Text needs --offline or --wti-endpoint URL.",
    load: () => import("./run.ts"),
  },
  validate: {
    synopsis: "--in FILE [--strict]",
    summary: "Check a saved assertions document.",
    load: () => import("./validate.ts"),
  },
  render: {
    synopsis: "--in FILE [--out FILE] [--format FORMAT] [--layout LAYOUT] [flags]",
    summary: "Show a saved assertions document as text, Markdown, HTML, CSV or JSON Lines.",
    load: () => import("./render.ts"),
  },
  find: {
    synopsis: "PATH... [--actor WORDS] [--predicate WORDS] [--negated] [flags]",
    summary: "Search the statements of files and folders.",
    load: () => import("./find.ts"),
  },
  diff: {
    synopsis: "OLD NEW [--format FORMAT] [--exit-code] [flags]",
    summary: "Show what changed in meaning between two texts or saved documents.",
    load: () => import("./diff.ts"),
  },
  batch: {
    synopsis: "[PATH...] [--jobs N] [flags]",
    summary: 'Print the statements of files, folders or {"id", "text"} lines on stdin, as JSON Lines.',
    load: () => import("./batch.ts"),
  },
  parse: {
    synopsis: "(--text TEXT | --in FILE) [--out FILE] [flags]",
    summary: "Print the dependency trees of a text as CoNLL-U.",
    load: () => import("./parse.ts"),
  },
};
