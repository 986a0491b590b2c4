// What the report's lists share: a form of filters, the ways to take a list along, and rows.
import { escapeHtml } from "../../../document/escape.ts";
import type { Doubt, Place } from "../../../statements/statement.ts";
import { placeText } from "../../wording.ts";
import { inChunks, span } from "../markup.ts";
import type { ItemData, View } from "../report-data.ts";

export interface Row {
  item: ItemData;
  /** Names its colour. */
  className: string;
  place: string;
  /** As HTML: what it says, and the lines below that. */
  reading: string;
  notes: string;
}

export interface List {
  view: View;
  title: string;
  /** What one row is. */
  noun: string;
  /** As HTML: the filters besides the search, what stands above the rows, and what stands below them. */
  fields: string[];
  before: string;
  after: string;
  /** Stands for the rows of a document that gives none. */
  none: string;
  csvHeader: string;
  rows: Row[];
}

/** "REQ-3, 4.2(a), page 3", or else the line. */
export function citation({ label, place, line }: { label?: string | null; place: Place; line: number }): string {
  return [label, placeText(place)].filter(Boolean).join(", ") || `line ${line}`;
}

/** Makes ids from digests of the wording, so that they survive edits elsewhere. Equal ones get a number. */
export function distinctIds(prefix: string): (digest: string) => string {
  const seen = new Map<string, number>();
  return (digest) => {
    const count = (seen.get(digest) ?? 0) + 1;
    seen.set(digest, count);
    return `${prefix}-${digest.slice(0, 16)}${count === 1 ? "" : `-${count}`}`;
  };
}

/** A labelled line under a row. */
export const note = (className: string, label: string, text: string): string =>
  `<div class="note ${className}">${span("tag", label)} ${span("said", text)}</div>`;

export function flagNotes(doubts: readonly Doubt[]): string {
  const messages = new Set(doubts.map(({ message }) => message));
  return messages.size === 0 ? "" : note("flag", "Flagged", [...messages].join(" "));
}

function rowHtml({ className, place, reading, notes }: Row): string {
  const places = place.split(", ").map((part) => `<span>${escapeHtml(part)}</span>`);
  return (
    `<div class="row ${className}" role="option"><div class="place">${places.join(" ")}</div>` +
    `<div class="body"><div class="reading">${reading}</div>${notes}</div></div>\n`
  );
}

export function* listHtml({ view, title, noun, fields, before, after, none, rows }: List): Iterable<string> {
  yield `<section class="list${rows.length === 0 ? " bare" : ""}" id="${view}" data-noun="${noun}" aria-label="${title}"><h2>${title}</h2>
<form class="filters" role="search" aria-label="Filters" autocomplete="off">
<input name="q" type="search" placeholder="Search" aria-label="Search">${fields.join("")}</form>
<div class="status"><output></output><button type="button" class="link" data-do="clear">Clear filters</button>
<button type="button" class="link" data-do="match" hidden></button>
<span class="exports"><button type="button" data-do="copy">Copy</button><button type="button" data-do="csv">Save CSV</button><button type="button" data-do="print">Print</button></span></div>
<div class="scroll">${before}<div class="rows" tabindex="0" role="listbox" aria-label="${title}"${rows.length === 0 ? " hidden" : ""}>`;
  for (const chunk of inChunks(rows))
    yield `<div class="chunk" role="presentation">${chunk.map(rowHtml).join("")}</div>`;
  const empty = rows.length === 0 ? `>${none}` : ` hidden>No ${noun} matches the filters.`;
  yield `</div><p class="empty"${empty}</p>${after}</div></section>\n`;
}
