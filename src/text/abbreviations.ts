import { wordSet } from "../lexicon/word-set.ts";

/** They stand before a name or an example, so they end no sentence. */
const LEADING = wordSet(
  "mr mrs ms messrs dr drs prof rev hon gen lt col capt sgt maj cmdr adm gov sen reps pres st mt ft vs v cf viz eg ie " +
    "e.g i.e a.k.a approx incl excl esp resp attn ca w.r.t p.s",
);

/** They may also be the last word of a sentence. */
const TRAILING = wordSet(
  "etc inc ltd corp co bros jr sr esq ph.d al seq ibid dept univ assn ave blvd rd yrs hrs mins oz lb lbs " +
    "jan feb apr jun jul aug sep sept oct nov dec tue tues thu thur thurs fri pty misc govt",
);

/** Ordinary words too: abbreviations only before a number. */
const NUMBERED = wordSet(
  "no nos art arts sec secs sect para paras par fig figs vol vols ch chap p pp pt cl ver ref ext tel eq max min " +
    "mar mon wed sat sun app reg regs stat pub fed subsec sch c",
);

const INITIALS = /^(?:[a-z]\.)+[a-z]$/;

/** Whether a full stop after `word` belongs to it. `following` is the start of the text after that stop. */
export function takesFullStop(word: string, following: string): boolean {
  if (word.length > 11) return false;
  const lower = word.toLowerCase();
  if (lower === "ms") return word === "Ms";
  if (LEADING.has(lower) || TRAILING.has(lower) || INITIALS.test(lower)) return true;
  if (word.length === 1 && word >= "A" && word <= "Z") return word !== "I";
  return NUMBERED.has(lower) && /^\s?[\d§]/.test(following);
}

/** Whether an abbreviation, given with its full stop, always has more of its sentence after it. */
export function leadsOn(abbreviation: string): boolean {
  return LEADING.has(abbreviation.slice(0, -1).toLowerCase()) && !/^(?:ft|V|CA|DR|ST|MT|GEN)\.$/.test(abbreviation);
}
