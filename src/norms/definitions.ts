// The names that a text itself gives to a party.
import { quote, type QuotedSentence } from "../document/quotes.ts";
import { namesPerson } from "./agents.ts";

export interface Definition {
  term: string;
  /** What else the text calls it. */
  names: string[];
}

export const COMPANY_FORM = /,? (?:inc|ltd|llc|llp|plc|gmbh|limited|corp|corporation|co|l\.p|n\.a|b\.v|s\.a|ag)\.?$/;

const NAME = "[A-Z][\\w&.'-]*(?:,? (?:[A-Z][\\w&.'-]*|of|&)){0,7}";
const DESCRIPTION =
  '(?:,? (?:an? [^()"]{0,60}(?:company|corporation|partnership|individual|association|bank)|with (?:an? |its )?(?:\\w+ ){0,2}(?:offices?|address|place)|having|whose|located|incorporated|registered)[^()"]{0,200})?';
/** `Acme Ltd, a company in Leeds (the "Supplier" or "we")` */
const IN_BRACKETS = new RegExp(`(${NAME})${DESCRIPTION},? \\(((?:[a-z ,]{0,40}"[^"()]{1,40}"){1,5})\\)`, "g");
/** `"Supplier" means Acme Ltd.` */
const BY_MEANS = new RegExp(
  `^((?:[a-z ,]{0,8}"[^"]{1,40}"){1,5}) (?:shall )?(?:means?|refers? to) (${NAME})(?:[.;]?$|, an? )`,
);

function definitionOf(name: string, terms: string): Definition[] {
  const [term, ...others] = Array.from(terms.matchAll(/"([^"]*?),?"/g), (match) => match[1]!.trim());
  // 'Acme and Beta (together, the "Parties")' names neither alone.
  if (!term || /\b(?:each|together|collectively|individually|jointly)\b/.test(terms.replace(/"[^"]*"/g, ""))) return [];
  const named = name.replace(/^(?:The|This|Between|BETWEEN) /, "");
  // In 'paid to Landlord (the "Deposit")', the brackets do not name the word before them.
  const isRole = !named.includes(" ") && namesPerson(named);
  const isParty =
    COMPANY_FORM.test(named.toLowerCase()) ||
    namesPerson(term.split(" ").at(-1)!) ||
    named.toLowerCase().includes(term.toLowerCase()) ||
    /^[A-Z]{2,6}$/.test(term);
  return isParty && !isRole ? [{ term, names: [named, ...others] }] : [];
}

export function definitionsIn({ words }: QuotedSentence): Definition[] {
  if (!words.some(({ form }) => form === '"')) return [];
  const text = quote(words);
  const [, terms, name] = BY_MEANS.exec(text) ?? [];
  const inBrackets = Array.from(text.matchAll(IN_BRACKETS)).flatMap((match) => definitionOf(match[1]!, match[2]!));
  return terms && name ? [...definitionOf(name, terms), ...inBrackets] : inBrackets;
}
