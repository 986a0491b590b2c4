import { explainArc } from "../glossary.ts";
import type { WordData } from "../report-data.ts";
import { find } from "./dom.ts";

const MARGIN = 14;
const LEVEL_HEIGHT = 20;
const WORD_GAP = 14;
/** Words and labels are set in a monospaced face, so that their widths need no measuring. */
const WORD_CHARACTER = 7.8;
const LABEL_CHARACTER = 6.1;
/** Of a longer sentence, only the words this near to the predicate are drawn. */
const REACH = 150;
const DOUBTFUL_PERCENT = 80;

interface Arc {
  head: number;
  dependent: number;
  label: string;
  percent: number;
  level: number;
}

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** Draws a sentence's tree above its words, in the colours of a statement. Gives each label that it used, with its meaning. */
export function drawArcs(sentence: readonly WordData[], kinds: ReadonlyMap<number, string>, focus: number): string[][] {
  const [pane, svg] = [find("#arcs", HTMLElement), find("#arcs svg", SVGElement)];
  const first = Math.max(0, focus - REACH);
  const words = sentence.slice(first, focus + REACH);
  const arcs = arcsOf(words, first);
  const { centres, width } = placeWords(words, arcs);
  const base = MARGIN + LEVEL_HEIGHT * Math.max(0, ...arcs.map(({ level }) => level));
  const kindAt = (i: number): string => kinds.get(first + i) ?? "";
  svg.replaceChildren(
    ...arcs.map((arc) => drawArc(arc, centres, base, kindAt(arc.dependent))),
    ...words.map(([form], i) => shape("text", { x: centres[i] ?? 0, y: base + 17, class: `word ${kindAt(i)}` }, form)),
  );
  svg.setAttribute("width", String(width));
  svg.setAttribute("height", String(base + 30));
  svg.setAttribute(
    "aria-label",
    arcs.map((a) => `${words[a.dependent]?.[0]}: ${a.label} of ${words[a.head]?.[0]}`).join("; ") || "No arrows",
  );
  pane.scrollTo((centres[focus - first] ?? 0) - pane.clientWidth / 2, base);
  return [...new Map(arcs.map(({ dependent }) => explainArc(words[dependent]?.[3] ?? "")))];
}

/** Each arc stands one level above the highest that it spans. */
function arcsOf(words: readonly WordData[], first: number): Arc[] {
  const arcs = words
    .map(([, , head, label, percent], dependent) => ({
      head: head - first,
      dependent,
      label: explainArc(label)[0] + (percent < DOUBTFUL_PERCENT ? ` ${percent}%` : ""),
      percent,
      level: 0,
    }))
    .filter(({ head, dependent }) => head in words && words[dependent]?.[3] !== "punct")
    .sort((a, b) => Math.abs(a.head - a.dependent) - Math.abs(b.head - b.dependent));
  const heights = words.map(() => 0);
  for (const arc of arcs) {
    const [left, right] = [Math.min(arc.head, arc.dependent), Math.max(arc.head, arc.dependent)];
    arc.level = 1 + Math.max(0, ...heights.slice(left, right));
    heights.fill(arc.level, left, right);
  }
  return arcs;
}

/** Neighbours stand far enough apart for the label of an arc between them. */
function placeWords(words: readonly WordData[], arcs: readonly Arc[]): { centres: number[]; width: number } {
  const short = arcs.filter(({ head, dependent }) => Math.abs(head - dependent) === 1);
  const room = new Map(short.map((a) => [Math.max(a.head, a.dependent), a.label.length * LABEL_CHARACTER + 26]));
  const centres: number[] = [];
  let edge = MARGIN;
  for (const [i, [form]] of words.entries()) {
    const half = (form.length * WORD_CHARACTER) / 2;
    const centre = Math.max(edge + half, (centres.at(-1) ?? 0) + (room.get(i) ?? 0));
    centres.push(centre);
    edge = centre + half + WORD_GAP;
  }
  return { centres, width: edge };
}

function drawArc(
  { head, dependent, label, percent, level }: Arc,
  centres: number[],
  base: number,
  kind: string,
): Element {
  const side = Math.sign(dependent - head);
  const [from, to] = [(centres[head] ?? 0) + 5 * side, centres[dependent] ?? 0];
  const top = base - level * LEVEL_HEIGHT;
  const d = `M${from},${base}V${top + 6}q0,-6 ${6 * side},-6H${to - 6 * side}q${6 * side},0 ${6 * side},6V${base}`;
  return shape(
    "g",
    { class: `arc ${kind}${percent < DOUBTFUL_PERCENT ? " doubtful" : ""}` },
    shape("path", { d }),
    shape("path", { d: `M${to - 3},${base - 5}l3,6l3,-6z`, class: "tip" }),
    shape("text", { x: (from + to) / 2, y: top + 3 }, label),
  );
}
