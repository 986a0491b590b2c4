// What the parser sees of a word. training/features.py computes the same numbers.

const SHAPE_LENGTH = 8;

/** Only ASCII is folded, so that no Unicode version changes a result. */
export function wordKey(form: string): string {
  return form.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase()).replace(/[1-9]/g, "0");
}

function shapeOf(character: string): string {
  if ((character >= "a" && character <= "z") || (character >= "\u00df" && character <= "\u024f")) return "x";
  if ((character >= "A" && character <= "Z") || (character >= "\u00c0" && character <= "\u00de")) return "X";
  return character >= "0" && character <= "9" ? "d" : character;
}

/** "Xxx-dd" for "Rule-1234". */
function wordShape(form: string): string[] {
  const shape: string[] = [];
  for (const character of form) {
    const next = shapeOf(character);
    if (next !== shape.at(-1) || next !== shape.at(-2)) shape.push(next);
    if (shape.length === SHAPE_LENGTH) break;
  }
  return shape;
}

/** FNV-1a over code points. */
export function textHash(kind: number, characters: Iterable<string>): number {
  let state = Math.imul(2166136261 ^ kind, 16777619);
  for (const character of characters) state = Math.imul(state ^ character.codePointAt(0)!, 16777619);
  return state >>> 0;
}

export function spellingHashes(form: string, key: string, wordClasses: number): number[] {
  const letters = Array.from(key);
  const shape = wordShape(form);
  const prefixes = [letters.slice(0, 1), letters.slice(0, 3)];
  const suffixes = [letters.slice(-1), letters.slice(-2), letters.slice(-3), letters.slice(-4)];
  return [...prefixes, ...suffixes, shape, shape.slice(0, 2), String(wordClasses)].map((text, kind) =>
    textHash(kind, text),
  );
}
