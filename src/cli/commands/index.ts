import type { Command } from "../flags.ts";

export interface CommandEntry {
  synopsis: string;
  summary: string;
  /** Each command loads only what it uses. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: Record<string, CommandEntry> = {
  norms: {
    synopsis: "PATH... [--party WORDS] [--force FORCE] [--by party] [--format FORMAT] [--out FILE] [flags]",
    summary: "List who must, must not and may do what.",
    load: () => import("./norms.ts"),
  },
  report: {
    synopsis: "PATH [--out FILE] [flags]",
    summary: "Write a page that shows a document beside its register.",
    load: () => import("./report.ts"),
  },
  check: {
    synopsis: "PATH... [--preset requirements|contract] [--format FORMAT] [flags]",
    summary: "Find contradictions, placeholders and other faults of writing.",
    load: () => import("./check.ts"),
  },
  app: {
    synopsis: "--out FILE",
    summary: "Write one HTML file that reads documents in a browser, offline.",
    load: () => import("./app.ts"),
  },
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
