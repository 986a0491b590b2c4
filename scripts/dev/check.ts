import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import type { ValidationError } from "../../src/validate/index.ts";
import { familyOf } from "./families.ts";
import { aligned, usageError, type Report } from "./script.ts";
import { shrink, strictFault } from "./shrink.ts";
import { fromFile, type Source } from "./source.ts";

const EXCERPT_LENGTH = 300;

export async function check(args: string[]): Promise<Report> {
  const { values, positionals: paths } = parseArgs({
    args,
    allowPositionals: true,
    options: { out: { type: "string" } },
  });
  if (paths.length === 0) throw usageError("npm run dev:check -- FILE... [--out FOLDER]");
  const report: Report = { lines: [], failed: false };
  for (const path of paths) {
    const source = await fromFile(path);
    const fault = strictFault(source.document);
    report.lines.push(`${path}: ${fault?.message ?? "ok"}`);
    if (fault) report.lines.push(...aligned(diagnose(path, source, fault, values.out ?? tmpdir())));
    report.failed ||= fault !== undefined;
  }
  return report;
}

function diagnose(path: string, source: Source, fault: ValidationError, folder: string): string[][] {
  const family = familyOf(fault.code);
  const { document, sentences } = shrink(source.document, fault);
  const saved = save(document, path, folder);
  const first = sentences[0];
  // Only the compiler's own output can be traced back to a tree and its rules.
  const trace = source.relations && first && `npm run dev:explain -- ${forShell(path)} --segment ${forShell(first.id)}`;
  return [
    ["family", `${family.name}: ${family.invariant}`],
    ["found", excerpt(valueAt(source.document, fault.path))],
    ...sentences.map(({ id, text }) => ["sentence", `${id}: ${shortened(text)}`]),
    ["reproducer", saved],
    ["next", `npm run dev:check -- ${forShell(saved)}`],
    ["then", trace ?? "compile the text again, or mend the program that wrote this document"],
  ];
}

/** In a new folder, so that nothing is overwritten. */
function save(document: unknown, path: string, parent: string): string {
  mkdirSync(parent, { recursive: true });
  const saved = join(mkdtempSync(join(parent, "reproducer-")), `${basename(path).replace(/\.\w+$/, "")}.json`);
  writeFileSync(saved, `${JSON.stringify(document, null, 2)}\n`);
  return saved;
}

function valueAt(document: unknown, path = ""): unknown {
  return (path.match(/\w+/g) ?? []).reduce((value, key) => (Object(value) as Record<string, unknown>)[key], document);
}

const shortened = (text: string): string => (text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text);
const excerpt = (value: unknown): string => (value === undefined ? "nothing" : shortened(JSON.stringify(value)));
const forShell = (word: string): string => (/^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
