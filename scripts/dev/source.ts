import { runFromRelations } from "../../src/replay.ts";
import type { RelationsDocument } from "../../src/document/relations.ts";
import { compileConllu, textToRelations, toRelations } from "../../src/pipeline.ts";
import { decodeText } from "../../src/readers/decode.ts";
import { kindOf } from "../../src/node/file-kinds.ts";
import { readInput } from "../../src/node/io/input.ts";
import { readSaved } from "../../src/node/saved/read.ts";

export interface Source {
  /** Not yet validated. */
  document: unknown;
  /** Absent when the assertions were read from a file, and not compiled now. */
  relations?: RelationsDocument;
}

export const fromRelations = (relations: RelationsDocument): Source => ({
  document: runFromRelations(relations),
  relations,
});

export const fromText = async (text: string): Promise<Source> =>
  fromRelations(await textToRelations(text, { offline: true }));

/** Any format that is read, CoNLL-U, or a saved relations or assertions document. */
export async function fromFile(path: string): Promise<Source> {
  const kind = kindOf(path);
  if (kind === "saved") {
    const saved = await readSaved(path);
    const isRelations =
      typeof saved === "object" && saved !== null && "annotations" in saved && !("assertions" in saved);
    return isRelations ? fromRelations(saved as RelationsDocument) : { document: saved };
  }
  const { bytes, name } = await readInput(path, kind === "conllu" ? "conllu" : "text");
  if (kind !== "conllu") return fromRelations(await toRelations({ bytes, name }, { offline: true }));
  const { assertions, relations } = compileConllu(decodeText(bytes, name), {});
  return { document: assertions, relations };
}
