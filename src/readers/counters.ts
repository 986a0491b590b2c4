const ROMAN: [number, string][] = [
  [1000, "m"],
  [900, "cm"],
  [500, "d"],
  [400, "cd"],
  [100, "c"],
  [90, "xc"],
  [50, "l"],
  [40, "xl"],
  [10, "x"],
  [9, "ix"],
  [5, "v"],
  [4, "iv"],
  [1, "i"],
];

function roman(value: number): string {
  const [step, digits] = ROMAN.find(([each]) => each <= value) ?? [];
  return step === undefined ? "" : digits + roman(value - step);
}

/** `type` is the first number of its kind: 1, a, A, i or I. After z come aa and bb, as in Word, or aa and ab, as in HTML. */
export function counterText(value: number, type: string, afterZ: "repeat" | "count"): string {
  if (!/^[ai]$/i.test(type) || value < 1 || value > 700) return String(value);
  const [round, letter] = [Math.floor((value - 1) / 26), String.fromCharCode(97 + ((value - 1) % 26))];
  const letters =
    afterZ === "repeat" || round === 0 ? letter.repeat(round + 1) : String.fromCharCode(96 + round) + letter;
  const lower = type.toLowerCase() === "i" ? roman(value) : letters;
  return type === type.toLowerCase() ? lower : lower.toUpperCase();
}
