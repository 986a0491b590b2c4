// Where a text gives a requirement its id, and where it cites one.
import { addTo } from "../../document/group.ts";
import type { QuotedWord } from "../../document/quotes.ts";
import type { SavedCell, Token } from "../../document/text.ts";
import type { Norm } from "../../norms/norm.ts";
import { type CheckedText, type Mark, remembered } from "../checked-text.ts";
import { hitsOf } from "../phrases.ts";
import { firstWhere } from "../search.ts";
import { isOfAnother } from "./citations.ts";

export interface Definition {
  id: string;
  at: Mark;
  /** `heading`, `text`, or the table that it stands in. */
  setting: string;
  /** The norms under it, and their sentences. */
  norms: Norm[];
  wording: string;
}

const ID_HEADER = /^(?:id|identifier|req|ref|key|tag|no|number)\b|^requirement$/i;
const ID =
  /(?<![\w/#.-])[a-z]?[A-Z][A-Za-z\d]{0,11}(?:[-_.][A-Z][A-Za-z\d]{0,11}){0,4}[-_.]?\d{1,9}(?:[-_.]\d{1,9}){0,5}[a-z]?(?![\w]|-\w)/g;

/** "REQ-" for "REQ-12" */
export const familyOf = (id: string): string => id.replace(/\d+(?:[-_.]\d+)*[a-z]?$/, "");

const bare = ({ surface, normalized = surface }: Token): string => normalized.replaceAll(/^[[(]|[\s\]):.–—-]+$/g, "");

/** A later column holds ids only if its header says so. Else it may hold the ballots or tickets of a history. */
function idColumns({ blocks }: CheckedText): (cell: SavedCell) => boolean {
  const headers = blocks.filter(
    ({ saved, tokens }) => saved?.cell?.row === 1 && tokens.some(({ surface }) => ID_HEADER.test(surface)),
  );
  const named = new Set(headers.map(({ saved }) => `${saved!.cell!.table} ${saved!.cell!.column}`));
  return ({ table, column }) => column === 1 || named.has(`${table} ${column}`);
}

/** In reading order. */
export const idsOf = remembered((text: CheckedText): Definition[] => {
  const labels = new Set(text.words.map(({ label }) => label));
  const holdsIds = idColumns(text);
  const byId = new Map<string, Definition[]>();
  const definitions = text.blocks.flatMap(({ tokens, saved }) =>
    tokens.flatMap((token): Definition[] => {
      const isAlone = tokens.length === 1 && token.flags?.label === bare(token);
      if (!(token.flags?.marker || isAlone) || !labels.has(bare(token))) return [];
      // The reader of a spreadsheet has chosen its column of ids.
      if (isAlone && saved?.cell && !holdsIds(saved.cell) && text.wordFrom(token.span.start).place.row === undefined)
        return [];
      const id = bare(token);
      const setting = saved?.cell ? `table ${saved.cell.table}` : saved?.kind === "heading" ? "heading" : "text";
      const definition = { id, at: { ...text.markToken(token), words: id }, setting, norms: [], wording: "" };
      addTo(byId, id, definition);
      return [definition];
    }),
  );
  for (const norm of text.norms) {
    const all = byId.get(norm.label ?? "") ?? [];
    const after = firstWhere(all, ({ at }) => at.span.start > norm.action.head.start);
    // A table's column of ids may be its second.
    const definition = all[after]?.at.line === norm.line && all[after].setting !== "text" ? all[after] : all[after - 1];
    if (!definition) continue;
    definition.norms.push(norm);
    definition.wording ||= norm.sentence;
  }
  return definitions;
});

const mentionsOf = remembered((text: CheckedText) =>
  text.sentences
    .flatMap((sentence) => hitsOf(sentence, ID))
    .map((hit) => {
      const block = text.blockOf(hit.words[0]!);
      const opensBlock =
        hit.words[0]!.index === 0 && !/^ [a-z]/.test(hit.after) && (block?.saved?.cell?.column ?? 1) === 1;
      const endsRequirement = /^[\])]\.?$/.test(hit.after) && /(?:^|[.!?] )[[(]$/.test(hit.before);
      return { ...hit, id: hit.match[0], isTitle: opensBlock || endsRequirement || block?.saved?.kind === "heading" };
    }),
);

const ANCHOR = /(?:\b(?:id|name)="|\{#)([A-Z][\w.-]{1,80})/g;

/** Also those in a title or an anchor, and "FR-1" where the text has "FR-1.2". */
export function namedIds(text: CheckedText): string[] {
  const ids = [...idsOf(text), ...mentionsOf(text).filter(({ isTitle }) => isTitle)].map(({ id }) => id);
  return [...ids, ...Array.from(text.source.matchAll(ANCHOR), (match) => match[1]!)].flatMap((id) => [
    id,
    ...Array.from(id.matchAll(/(?<=\d)[-_.a-z]/g), ({ index }) => id.slice(0, index)),
  ]);
}

/** Without those of another document. */
export function citedIds(text: CheckedText): { id: string; words: QuotedWord[] }[] {
  return mentionsOf(text).filter((hit) => !hit.isTitle && !isOfAnother(text, hit));
}
