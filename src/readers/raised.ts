const NOTE_MARK = /^\s*(?:[[(]?\d{1,3}[\])]?(?:, ?\d{1,3})*|\[[a-z]\]|[*†‡]{1,3})\s*$/;
/** "10⁶", "5 m²" */
const TAKES_POWER = /(?:\b10|\b2|(?:\b|\d)(?:[ckm]?m|ft|s|[xn]))$/;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** How raised text reads after `before`: a footnote's mark as nothing, and a power so that it joins no number. */
export function readRaised(text: string, before: string): string {
  if (/^[-−]?\d{1,3}$/.test(text) && TAKES_POWER.test(before.slice(-8)))
    return text.replace(/./g, (digit) => SUPERSCRIPTS[Number(digit)] ?? "⁻");
  return NOTE_MARK.test(text) ? (/\s/.test(text) ? " " : "") : text;
}
