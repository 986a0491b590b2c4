// Which block each list item hangs from, by the style of its marker and by its indentation.
import { DETERMINERS } from "../../lexicon/function-words.ts";
import { startsLower } from "../word-classes.ts";
import { BARE_ITEM, type Block, firstForm, type Numbering } from "./block.ts";
import { awaitsItems, endsInColon, isClause } from "./lead-ins.ts";
import { MAX_NESTING, tooDeep } from "./nesting.ts";

/** An open list. */
interface Level extends Numbering {
  indent: number;
  item: Block;
  parent: Block | null;
}

const isLowerCase = (block: Block): boolean => startsLower(firstForm(block.words));
const isBullet = ({ style }: Numbering): boolean => style.startsWith("bullet");
const follows = (next: Numbering, level: Level): boolean =>
  next.style === level.style && next.value === level.value + 1;

class Outline {
  readonly parents = new Map<Block, Block>();
  private open: Level[] = [];
  /** The lists that a paragraph interrupted. Their next number takes them up again. */
  private interrupted: Level[] = [];
  private previous: Block | null = null;
  private beforePrevious: Block | null = null;

  add(block: Block): void {
    const numbering = this.numberingOf(block);
    if (numbering) this.addItem(block, numbering);
    else {
      const enclosing = this.open.filter((level) => block.kind === "prose" && level.indent < block.indent);
      if (enclosing.length < this.open.length) this.interrupted = this.open;
      if (block.kind === "heading") this.interrupted = [];
      this.open = enclosing;
    }
    this.beforePrevious = this.previous;
    this.previous = block;
  }

  private numberingOf(block: Block): Numbering | undefined {
    const { previous, open } = this;
    const [likeliest] = block.numberings;
    if (block.kind !== "prose") return undefined;
    if (likeliest === undefined) return this.isBareItem(block) ? BARE_ITEM : undefined;
    // "- Users must not:" and "- share keys" at one indentation
    const flat = { style: `flat ${likeliest.style}`, value: NaN };
    const top = open.at(-1);
    if (top && isLowerCase(block) && Math.abs(top.indent - block.indent) <= 1) {
      if (top.style === flat.style) return flat;
      const isUnderSibling = top.style === likeliest.style && top.item === previous && !previous.introducesCode;
      if (isUnderSibling && awaitsItems(previous.words)) return flat;
    }
    if (likeliest.value === 1 && previous && endsInColon(previous.words)) return likeliest;
    const continued = open.findLast((level) => block.numberings.some((each) => follows(each, level)));
    return block.numberings.find((each) => each.style === continued?.style) ?? likeliest;
  }

  /** A paragraph without a bullet, as a list pasted from a word processor has them. */
  private isBareItem(block: Block): boolean {
    const { previous } = this;
    if (previous === null || previous.introducesCode || previous.kind === "cell") return false;
    const top = this.open.at(-1);
    const isPhrase = () => !isClause(block.words) && !DETERMINERS.has(firstForm(block.words).toLowerCase());
    if (top?.style !== BARE_ITEM.style || top.item !== previous) {
      const introduces = endsInColon(previous.words);
      return (isLowerCase(block) || (introduces && isPhrase())) && awaitsItems(previous.words);
    }
    const ending = previous.words.at(-1)!.form;
    if (/^(?:[;,]|and|or)$/.test(ending)) return true;
    if (endsInColon(block.words) || isLowerCase(block) !== isLowerCase(previous)) return false;
    return isLowerCase(block) || (isPhrase() && (ending === ".") === (block.words.at(-1)!.form === "."));
  }

  /** Bullets have no numbers to go by, but a phrase in lower case after one stray paragraph belongs to its list. */
  private picksUp(block: Block, numbering: Numbering, level: Level): boolean {
    const isNext = level.item === this.beforePrevious && level.style === numbering.style && isBullet(level);
    return isNext && isLowerCase(block) && isLowerCase(level.item) && !awaitsItems(this.previous!.words);
  }

  /** Finds the list that the item continues, and closes the lists inside it. */
  private resume(block: Block, numbering: Numbering): Level | undefined {
    const { open, previous } = this;
    const isIntroduced = previous !== null && endsInColon(previous.words) && !previous.introducesCode;
    const isAligned = (level: Level) => Math.abs(level.indent - block.indent) <= 1;
    let at = open.findLastIndex((level) => level.style === numbering.style && isAligned(level));
    const isNewLeadIn =
      isIntroduced &&
      previous.numberings.length === 0 &&
      (previous.indent <= block.indent || awaitsItems(previous.words));
    if (at >= 0 && isNewLeadIn && !follows(numbering, open[at]!)) {
      open.length = at;
      return undefined;
    }
    if (at < 0) at = open.findLastIndex((level) => follows(numbering, level));
    if (at < 0 && isBullet(numbering) && !isIntroduced)
      at = open.findLastIndex((level) => isBullet(level) && isAligned(level));
    const levels = at >= 0 ? open : this.interrupted;
    if (at < 0 && !isIntroduced)
      at = levels.findLastIndex(
        (level) => follows(numbering, level) || (isAligned(level) && this.picksUp(block, numbering, level)),
      );
    if (at < 0) return undefined;
    this.open = levels.slice(0, at + 1);
    return this.open.pop();
  }

  private addItem(item: Block, numbering: Numbering): void {
    const sibling = this.resume(item, numbering);
    let parent = sibling ? sibling.parent : this.previous;
    const isIntroduced = !sibling && parent !== null && endsInColon(parent.words);
    if (!sibling && !isIntroduced) {
      while ((this.open.at(-1)?.indent ?? -1) > item.indent + 1) parent = this.open.pop()!.parent;
    }
    if (this.open.length >= MAX_NESTING) {
      if (this.open.every((level, at) => at === 0 || level.indent > this.open[at - 1]!.indent)) throw tooDeep("A list");
      this.open.shift();
    }
    this.open.push({ style: numbering.style, value: numbering.value, indent: item.indent, item, parent });
    if (parent) this.parents.set(item, parent);
  }
}

/** For each list item, the paragraph or item that its list stands under. */
export function listParents(blocks: Block[]): Map<Block, Block> {
  const outline = new Outline();
  for (const block of blocks) outline.add(block);
  return outline.parents;
}
