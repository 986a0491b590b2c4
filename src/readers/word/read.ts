import type { Prose } from "../../text/sentence.ts";
import { linksOf, mainPartName, partOf, requiredPart } from "../containers/office.ts";
import { childOf, type Element, elementsOf } from "../containers/xml.ts";
import { Zip } from "../containers/zip.ts";
import { damaged } from "../faults.ts";
import { Transcript } from "../transcript.ts";
import { BodyReader } from "./body.ts";
import { Numbering } from "./numbering.ts";
import { Styles } from "./styles.ts";

const byId = (part: Element | undefined): Map<string | undefined, Element> =>
  new Map(elementsOf(part).map((note) => [note.attributes.id, note]));

/** Finds the sentences of a .docx file. Its footnotes and endnotes follow its body. */
export function readWord(bytes: Uint8Array): Prose {
  const zip = new Zip(bytes);
  const main = mainPartName(zip, "word/document.xml");
  const links = linksOf(zip, main);
  const part = (name: string): Element | undefined => partOf(zip, links.get(name) ?? `word/${name}.xml`);
  const body = childOf(requiredPart(zip, main), "body");
  if (body === undefined) throw damaged("it has no body of a Word document");
  const styles = new Styles(part("styles"));
  const transcript = new Transcript();
  const reader = new BodyReader(transcript, styles, new Numbering(part("numbering"), styles));
  reader.readAll(body);
  if (reader.isInField) throw damaged("a field in it never ends");

  for (const kind of ["footnote", "endnote"]) {
    const references = reader.notes.filter(({ name }) => name.startsWith(kind));
    const notes = byId(references.length > 0 ? part(`${kind}s`) : undefined);
    const ids = new Set(references.map(({ attributes }) => attributes.id));
    for (const [at, id] of [...ids].entries()) reader.readNote(notes.get(id), `[${at + 1}]`);
  }
  return transcript.finish(
    "The Word file holds no text. If it has only pictures of pages, run OCR on them first.",
    true,
  );
}
