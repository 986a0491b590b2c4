// Where a token ends, after the conventions of the English Web Treebank. Every pattern is sticky, and either takes
// what it has scanned or scans a bounded stretch, which keeps the time linear.
import { takesFullStop } from "./abbreviations.ts";
import { EXTENDER, LETTER } from "./characters.ts";

const sticky = (source: string, flags = ""): RegExp => new RegExp(source, `uy${flags}`);
const ALNUM = `[${LETTER}0-9]`;
const ENDS = `(?![${LETTER}0-9_])`;
const PART = `${ALNUM}[${LETTER}0-9${EXTENDER}]*`;

const ADDRESS = sticky(String.raw`(?:[a-z][a-z0-9+]{1,15}://|www\.|mailto:|urn:)[^\s<>"\u2013\u2014]+`, "i");
const PATH_STEP = String.raw`[\w.~%*$@+{}-]`;

/** Tokens that hold punctuation, tried in order where a letter or digit stands. */
const COMPOUNDS = [
  String.raw`[\w.+%'-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){0,8}`, // e-mail address
  String.raw`[A-Za-z]:\\(?:[\w.$\\-]*[\w\\])?`, // C:\path
  String.raw`(?:[\w.-]{1,40}/){1,12}[\w-]{1,60}(?:\.[a-z][a-z0-9]{0,4}){1,2}${ENDS}(?<!/[a-z]\.[a-z])`, // src/a.ts
  String.raw`[A-Za-z_][\w.:]{0,80}\(\)`, // db.drop()
  String.raw`[A-Za-z]{2,30}\((?:e?s|ies|S)\)`, // user(s)
  String.raw`\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)?)?${ENDS}`,
  String.raw`\d{1,4}/\d{1,4}/(?:\d{1,4}|E[CU]|EEC)${ENDS}|(?:\d\d|9)/\d\d${ENDS}`,
  String.raw`(?:\d{1,4}[-/]){2,4}\d{2,4}${ENDS}|\d{3}-\d{4}${ENDS}|\d{5}-\d{4}${ENDS}|\d-\d{4}${ENDS}`, // telephone
  String.raw`\d{1,2}-[A-Z][a-z]{2}-\d{2,4}${ENDS}`,
  String.raw`v?\d{1,9}\.\d{1,9}\.\d{1,9}-(?:alpha|beta|rc|pre|dev)(?:\.?\d{1,9})?${ENDS}`,
  String.raw`\d{1,4}[A-Za-z]?(?:\.\d{1,4}){0,5}(?:\((?:[a-zA-Z]|[ivx]{2,4}|\d{1,2})\)){1,5}`, // 4(a)(ii)
  String.raw`[A-Z][A-Z0-9]{0,11}(?:[-_][A-Z][A-Z0-9]{0,11}){0,4}(?:-[A-Z]?\d{1,9}(?:\.\d{1,9}){0,5}[a-z]?){1,4}${ENDS}(?!:\d)`, // REQ-10
  String.raw`(?:utf|sha|iso|aes|x86|latin)(?:-\d{1,5}){1,2}${ENDS}`,
  String.raw`[A-Z]{1,3}&[A-Z]{1,3}s?${ENDS}|[A-Za-z]\+\+|[CF]#${ENDS}`,
  String.raw`(?:[bB]/[ct]|[wW]/(?:o|out)|[nN]/[aA]|I/O|[cC]/o|[lLaA]/[cC])${ENDS}|w/`,
  String.raw`\d{0,2}\d0's${ENDS}`,
];
const COMPOUND = sticky(COMPOUNDS.join("|"));

const PREFIXES =
  "e|non|re|co|pre|anti|mid|post|pro|multi|ex|sub|semi|neo|un|de|bi|tri|inter|intra|micro|macro|mis|pseudo|quasi|" +
  "socio|psycho|counter|over|ultra|mini|meta|vice|cross";
const PREFIX = sticky(`(?:(?:${PREFIXES})-(?=${ALNUM})){1,3}`, "i");
const NUMBER = String.raw`\d+(?:[.:]\d+|,\d{3}(?!\d))*`;
const UNITS = "[ap]\\.?m|[kmgt]i?b|[kmg]bps|[kmg]?hz|ms|mm|cm|km|kg|mg|ml|k|m|bn|lbs?|oz|ft|hrs?|mins?|secs?|[a-z]{4,}";
const QUANTITY = sticky(`${NUMBER}(?=(?:${UNITS})${ENDS})`, "i");
// A full stop joins what follows it, unless that starts like a sentence: "Node.js", but "late.The".
const WORD = sticky(
  `(?:${NUMBER}[${LETTER}0-9${EXTENDER}]*|_*${PART})` +
    `(?:(?:_+|::|\\.(?![A-Z][a-z]|I${ENDS})|(?<=\\.[A-Za-z]\\w{1,30})[.+]|'(?=[${LETTER}]))${PART})*(?:_{1,2}(?!_))?`,
);

/** Tried in order where anything else stands. */
const SYMBOLS = [
  String.raw`(?<![^\s("'\[=])(?:(?:~|\.{1,2})/|/(?=${PATH_STEP}{1,60}/)|/(?=[a-z]{2}))(?:${PATH_STEP}|/)*[\w/*}]`,
  String.raw`(?<![^\s("'\[])(?:--[a-z][a-z0-9]*(?:-[a-z0-9]+)*(?:=[\w/-]+)?|-[a-z]${ENDS})`,
  String.raw`(?<![^\s("'\[])(?:\*?\.(?:[a-z][a-z0-9]+|NET|\d+)|[@#][A-Za-z]\w*|\$[A-Z][A-Z_]+|[$]\{\w{1,60}\})${ENDS}`,
  String.raw`_{1,2}${ALNUM}\w*`,
  String.raw`(?<!\S)'(?:[sSdm]|re|ve|ll|em|\d\ds?)(?![${LETTER}0-9'])|(?<=[${LETTER}0-9.)+#\uFFFC])'[sS]${ENDS}`,
  String.raw`(?:[:;=]-?\)+|:-?\(|:-?[DP]|\^_\^)(?!\S)(?<=(?:^|[\s.!]).{2,5})|<=|>=|!=|=>|->`,
  String.raw`\.{2,}|[.!?]*[!?][.!?]*|-{2,}|[*=_+~#]{2,}|<{2,}|>{2,}|[$]{2,}|''|${"`"}{2,}|&&|\|\||§§`,
  String.raw`\x1B\[[0-9;]{0,20}m`, // a terminal's colour code, whose "m" must not join a "not" after it
  String.raw`[\u{1F1E6}-\u{1F1FF}]{2}`, // a flag
  String.raw`[^](?:\u200D[\u2190-\u2BFF\u{1F000}-\u{1FAFF}]|[${EXTENDER}])*`,
];
const SYMBOL = sticky(SYMBOLS.join("|"));
const STARTS_WORD = sticky(ALNUM);

/** The end of the match at `start`, or 0. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Leaves the sentence its punctuation, and any bracket that the address did not open. */
function trimAddress(text: string, start: number, end: number): number {
  const opensBracket = text.slice(start, end).includes("(");
  while (".,;:!?']}*".includes(text.charAt(end - 1)) || (text[end - 1] === ")" && !opensBracket)) end -= 1;
  return end;
}

function wordEnd(text: string, start: number): number {
  const end = endOf(WORD, text, endOf(PREFIX, text, start) || start);
  const stops = text[end] === "." && text[end + 1] !== ".";
  return stops && takesFullStop(text.slice(start, end), text.slice(end + 1, end + 3)) ? end + 1 : end;
}

/** The end of the token that starts at `start`, its clitics included. `text` has straight quotes. */
export function tokenEnd(text: string, start: number): number {
  if (!endOf(STARTS_WORD, text, start)) return endOf(SYMBOL, text, start);
  const address = endOf(ADDRESS, text, start);
  if (address) return trimAddress(text, start, address);
  return endOf(COMPOUND, text, start) || endOf(QUANTITY, text, start) || wordEnd(text, start);
}
