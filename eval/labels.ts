// The labelled sentences. README.md describes their format.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Span } from "../src/document/text.ts";
import type { Force } from "../src/norms/norm.ts";

export const SETS = [
  "dev",
  "known-faults",
  "tuning-written",
  "tuning-real",
  "heldout-written",
  "heldout-real",
] as const;
export type SetName = (typeof SETS)[number];

export const CORE_ROLES = ["actor", "theme", "recipient", "attribute"] as const;

export interface Label extends Partial<Record<(typeof CORE_ROLES)[number], string[]>> {
  predicate: string;
  modal?: string;
  negated?: boolean;
  links?: Record<string, string[]>;
}

export interface LabelledSentence {
  id: string;
  kind: string;
  source?: string;
  text: string;
  /** False if its `prep:*` links are not labelled. */
  prepositions?: boolean;
  assertions: Label[];
  norms?: NormLabel[];
}

/** A limit is labelled by its first words. */
export interface NormLabel extends Partial<Record<"party" | "conditions" | "exceptions" | "times", string[]>> {
  force: Force;
  action: string;
}

export interface ExpectedFiller extends Span {
  role: string;
}

export interface Expected {
  label: Label;
  at: Span;
  core: ExpectedFiller[];
  links: ExpectedFiller[];
  negated: boolean;
  modal: string;
}

export const pathOf = (set: SetName | "known-norms"): string => join(import.meta.dirname, "sentences", `${set}.jsonl`);

export function readLines<Line = LabelledSentence>(path: string): Line[] {
  const lines = readFileSync(path, "utf8").split("\n");
  return lines.filter(Boolean).map((line): Line => JSON.parse(line));
}

export const readSet = (set: SetName): LabelledSentence[] => readLines(pathOf(set));

// Apart from the pattern of each label, because Unicode classes are slow to compile.
const STARTS_WORD = /^[\p{L}\p{N}]/u;
const ENDS_WORD = /[\p{L}\p{N}]$/u;

function isWholeWords(text: string, { start, end }: Span): boolean {
  const after = text.slice(end);
  const startsInsideWord = ENDS_WORD.test(text.slice(0, start)) && STARTS_WORD.test(text.slice(start));
  return !startsInsideWord && (!STARTS_WORD.test(after) || /^n['’]t/.test(after));
}

/** Finds `phrase`, or for `phrase#2` its second occurrence, as whole words. */
export function locate(text: string, label: string): Span {
  const [, phrase = "", nth = "1"] = /^(.*?)(?:#(\d+))?$/s.exec(label) ?? [];
  const pattern = phrase.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s+");
  const hit = [...text.matchAll(new RegExp(`(?=(${pattern}))`, "g"))]
    .map(({ index, 1: words = "" }) => ({ start: index, end: index + words.length }))
    .filter((span) => isWholeWords(text, span))[Number(nth) - 1];
  if (!hit) throw new Error(`The label "${label}" is not in the text: ${text}`);
  return hit;
}

export function expectedAssertions(labels: Label[], text: string): Expected[] {
  const fillers = (roles: [string, string[]][]): ExpectedFiller[] =>
    roles.flatMap(([role, phrases]) => phrases.map((phrase) => ({ role, ...locate(text, phrase) })));
  return labels.map((label) => ({
    label,
    at: locate(text, label.predicate),
    core: fillers(CORE_ROLES.map((role) => [role, label[role] ?? []])),
    links: fillers(Object.entries(label.links ?? {})),
    negated: label.negated === true,
    modal: label.modal ?? "",
  }));
}
