import { checkDocuments } from "../../check/index.ts";
import { PRESETS } from "../../check/rule.ts";
import type { AssertionsDocument } from "../../document/assertions.ts";
import { naming } from "../../node/io/messages.ts";
import { toRegister } from "../../norms/register.ts";
import { compareDocuments } from "../../query/comparison.ts";
import { MARKUPS } from "../../readers/formats.ts";
import { reportBody } from "../../render/html/body.ts";
import { changesBody } from "../../render/html/changes.ts";
import { frameOf, reportFrame } from "../../render/html/page.ts";
import { normsAsXlsx } from "../../render/norms/xlsx.ts";
import type { Job, Reply, Result, Settings } from "../job.ts";
import { load } from "./load.ts";

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function reportOf(document: AssertionsDocument, key: string, name: string, settings: Settings): Result {
  const findings = checkDocuments([document], { preset: PRESETS.find((preset) => preset === settings.preset) });
  const body = [...reportBody(document, { title: name, findings })].join("");
  return { key, name, body, frame: reportFrame(name), workbook: normsAsXlsx(toRegister(document)) };
}

/** The report of one file; or the changes between two, and then their reports. */
export async function run({ files, settings, model }: Job, tell: (reply: Reply) => void): Promise<Result[]> {
  const options = {
    model: fromBase64(model),
    markup: MARKUPS.find((markup) => markup === settings.markup),
    idColumn: settings.idColumn || undefined,
    textColumn: settings.textColumn || undefined,
  };
  const read: { name: string; document: AssertionsDocument }[] = [];
  for (const file of files) {
    const step = `Reading ${file.name}`;
    const onProgress = (count: { done: number; total: number }): void => tell({ kind: "progress", step, ...count });
    tell({ kind: "progress", step });
    const document = await load(file, { ...options, onProgress }).catch((error: unknown) => {
      throw naming(file.name, error);
    });
    read.push({ name: file.name, document });
  }
  tell({ kind: "progress", step: "Making the register" });
  const [first, second] = read;
  if (!first || !second) return read.map(({ name, document }) => reportOf(document, name, name, settings));
  const changes = changesBody(compareDocuments(first.document, second.document), first.name, second.name);
  const frame = frameOf(`Changes from ${first.name} to ${second.name}`);
  return [
    { key: "changes", name: second.name, body: [...changes].join(""), frame },
    reportOf(first.document, "earlier", first.name, settings),
    reportOf(second.document, "later", second.name, settings),
  ];
}
