import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import type { ValidationError } from "../../src/validate/index.ts";
import { familyOf } from "./families.ts";
import { aligned, usageError, type Report } from "./script.ts";
import { shrink, strictFault } from "./shrink.ts";
import { fromFile } from "./source.ts";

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
    const { document } = await fromFile(path);
    const fault = strictFault(document);
    report.lines.push(`${path}: ${fault?.message ?? "ok"}`);
    if (fault) report.lines.push(...aligned(diagnose(path, document, fault, values.out ?? tmpdir())));
    report.failed ||= fault !== undefined;
  }
  return report;
}

function diagnose(path: string, original: unknown, fault: ValidationError, folder: string): string[][] {
  const family = familyOf(fault.code);
  const { document, sentences } = shrink(original, fault);
  const saved = save(document, path, folder);
  const first = sentences[0];
  const canExplain = first !== undefined && family.name !== "shape";
  const next = canExplain
    ? `npm run dev:explain -- ${forShell(path)} --segment ${forShell(first.id)}`
    : `npm run dev:check -- ${forShell(saved)}`;
  return [
    ["family", `${family.name}: ${family.invariant}`],
    ["found", excerpt(valueAt(original, fault.path))],
    ...sentences.map(({ id, text }) => ["sentence", `${id}: ${shortened(text)}`]),
    ["reproducer", saved],
    ["next", next],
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
