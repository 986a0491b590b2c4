// Which clause each number stands in, by how it counts, by its indentation and by the rank of its heading.
import type { Numbering } from "./block.ts";
import type { ClauseNumber } from "./clause-numbers.ts";
import { counterNumberings } from "./markers.ts";
import { MAX_NESTING } from "./nesting.ts";

/** Where a number stands. */
export interface Setting {
  start: number;
  indent: number;
  /** Of a heading: its level, or 0 where that is not known. */
  rank?: number | undefined;
  /** Inside a paragraph. */
  isInline?: boolean;
  /** The words before it end in a colon. */
  isIntroduced: boolean;
  /** The text never shows it, as the 7 above a first 7.1. */
  isImplied?: boolean;
}

export interface Clause extends Setting, Numbering {
  /** As a reader would cite it. */
  cite: string;
  kind: ClauseNumber["kind"];
  parent: Clause | undefined;
  /** Where the last number stands that continues it, or follows it in its list. */
  reach: number;
  title?: string | undefined;
  /** A heading has ended it, though a later number may take its list up again. */
  isClosed?: boolean;
  /** Where the first paragraph starts that is not indented under it. */
  leftAt?: number;
}

type Counter = Extract<ClauseNumber, { kind: "counter" }>;

/** From the innermost clause outwards. */
export function chainOf(clause: Clause | undefined): Clause[] {
  const chain: Clause[] = [];
  for (let each = clause; each; each = each.parent) chain.push(each);
  return chain;
}

/** More than an item of a list: the paragraphs after it stand in it. */
export const isStrong = ({ kind, rank, title }: Clause): boolean =>
  kind !== "counter" || rank !== undefined || title !== undefined;

const isHeading = ({ rank }: Setting): boolean => rank !== undefined;
const isDeeperHeading = (inner: Setting, outer: Setting): boolean =>
  isHeading(outer) && (!isHeading(inner) || (outer.rank! > 0 && inner.rank! > outer.rank!));

function citeOf({ counter, isBracketed }: Counter, parent: Clause | undefined): string {
  const isBare = !isBracketed && counter === counter.toUpperCase();
  if (parent === undefined) return isBare ? counter : `(${counter})`;
  const takesDot = isBare && parent.kind === "counter" && !parent.cite.endsWith(")");
  return takesDot ? `${parent.cite}.${counter}` : `${parent.cite}(${counter})`;
}

/** The open clause that the counter is the next of. */
function predecessor({ numberings }: Counter, setting: Setting, open: Clause[]): Clause | undefined {
  const likeness = (clause: Clause): number =>
    2 * Number(setting.isInline || Math.abs(clause.indent - setting.indent) <= 1) +
    Number(isHeading(clause) === isHeading(setting));
  return open
    .filter((clause) => numberings.some(({ style, value }) => style === clause.style && value === clause.value + 1))
    .sort((a, b) => likeness(b) - likeness(a))[0];
}

/** The clause that a list stands in, if it starts here or has skipped a number. */
function enclosing({ style, value }: Numbering, setting: Setting, chain: Clause[]): Clause | undefined {
  // An item inside an earlier paragraph holds no later list that it does not introduce.
  const isPast = (clause: Clause): boolean =>
    clause.isInline === true && clause.leftAt !== undefined && !setting.isInline;
  const open = chain.filter((clause) => !clause.isClosed && !isPast(clause));
  if (setting.isInline) return open.find((clause) => clause.leftAt === undefined || isStrong(clause));
  const inner = open.findIndex((clause) => {
    if (isHeading(setting) && setting.rank! > 0) return clause.rank === 0 || isDeeperHeading(setting, clause);
    return (
      clause.kind !== "counter" || isHeading(clause) || setting.isIntroduced || clause.indent <= setting.indent + 1
    );
  });
  const candidates = inner < 0 ? [] : open.slice(inner);
  const alike = candidates.find((clause) => clause.style === style);
  if (alike) {
    const isInside = isDeeperHeading(setting, alike) || setting.indent > alike.indent + 1;
    return isInside && (value === 1 || value <= alike.value) ? candidates[0] : alike.parent;
  }
  // The clauses of a contract follow its lettered recitals.
  const root = candidates.at(-1);
  const endsLetters = style === "1." && root?.kind === "counter" && !isHeading(root) && setting.indent <= root.indent;
  return endsLetters ? undefined : candidates[0];
}

function addCounter(number: Counter, setting: Setting, open: Clause[]): Clause {
  const before = predecessor(number, setting, open);
  const { numberings } = number;
  // Out of the blue, "(v)" and "(x)" are letters.
  const fresh = numberings.find(({ style, value }) => value === 1 || open.some((clause) => clause.style === style));
  const numbering = numberings.find(({ style }) => style === before?.style) ?? fresh ?? numberings.at(-1)!;
  const parent = before ? before.parent : enclosing(numbering, setting, open);
  if (before) before.reach = setting.start;
  return { ...setting, ...numbering, cite: citeOf(number, parent), kind: "counter", parent, reach: 0 };
}

/** "7.2.1" stands in 7.2 and in 7, whether or not the text has shown them. */
function addDotted(digits: string, setting: Setting, open: Clause[]): Clause {
  const cut = digits.lastIndexOf(".");
  if (cut < 0) {
    const numbering = counterNumberings(digits, ".").at(-1) ?? { style: "1.", value: NaN };
    return { ...setting, ...numbering, cite: digits, kind: "counter", parent: undefined, reach: 0 };
  }
  const above = digits.slice(0, cut);
  const parent =
    open.find(({ cite }) => cite === above) ?? addDotted(above, { ...setting, indent: 0, isImplied: true }, open);
  for (const clause of open) if (clause.parent === parent) clause.reach = setting.start;
  return { ...setting, style: "dotted", value: NaN, cite: digits, kind: "dotted", parent, reach: 0 };
}

function addNamed(name: string, digits: string, setting: Setting, open: Clause[]): Clause {
  const root = open.at(-1);
  // By-laws count their sections anew in each article.
  const parent = name === "Section" && root?.style === "Article" && !digits.includes(".") ? root : undefined;
  const cite = `${parent ? `${parent.cite}, ` : ""}${name} ${digits}`;
  return { ...setting, style: name, value: NaN, cite, kind: "named", parent, reach: 0 };
}

/** The clause that a number opens, after the clause `last`. */
export function openClause(number: ClauseNumber, setting: Setting, last: Clause | undefined): Clause {
  const open = chainOf(last).slice(-MAX_NESTING);
  const clause =
    number.kind === "named"
      ? addNamed(number.name, number.digits, setting, open)
      : number.kind === "dotted"
        ? addDotted(number.digits, setting, open)
        : addCounter(number, setting, open);
  for (const above of chainOf(clause.parent)) Object.assign(above, { reach: setting.start, isClosed: false });
  return clause;
}
