// Legal text spends many words on what the grammar takes as one. The network is shown that one.
import { MODALS } from "../lexicon/modals.ts";
import { NEGATIVES } from "../lexicon/negatives.ts";
import type { Prediction } from "./decode.ts";
import { placed, type Reword, unchanged, unread } from "./rewording.ts";

/** Words from some place up to `end`, of which only `main` is shown. The others hang on it. */
interface Run {
  end: number;
  main: number;
  form: string;
  /** The tags and the label of the others. */
  others: string;
}

type Finder = (forms: readonly string[], at: number) => Run | undefined;

const COUNTER = /^(?:\d{1,3}|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5}|aa|bb|cc)$/;
const REFERRER = /^(?:(?:sub-?)?(?:section|paragraph|clause|part|article|item|point|rule|regulation)s?|§§?)$/i;
const CODE_OF_LAW = /^(?:U\.?S\.?C|C\.?F\.?R|FR|Stat|D\.?C\.?R)\.?$/;
const LONGEST_TERM = 6;
const IDIOMS = [
  "including , but not limited to ,",
  "including , but not limited to",
  "including but not limited to ,",
  "including but not limited to",
  "including , without limitation ,",
  "including , without limitation",
  "including without limitation ,",
  "including without limitation",
  "provided , however ,",
  "provided however ,",
  "provided , further ,",
  "provided further",
].map((idiom) => idiom.split(" "));

const statesSomething = (form: string): boolean =>
  NEGATIVES.has(form.toLowerCase()) || MODALS.has(form.toLowerCase()) || /^[.,;:!?"()]$/.test(form);
const isNumber = (form = ""): boolean => /^\d/.test(form);

function countersEnd(forms: readonly string[], start: number): number {
  let end = start;
  while (forms[end] === "(" && COUNTER.test(forms[end + 1] ?? "") && forms[end + 2] === ")") end += 3;
  return end;
}

/** "paragraph (b)(2)", "42 U.S.C. 1395(a)" */
const citation: Finder = (forms, at) => {
  const others = "NUM CD flat";
  if (isNumber(forms[at])) {
    let end = at + 1;
    if (CODE_OF_LAW.test(forms[end] ?? "")) end += forms[end + 1]?.startsWith("§") ? 2 : 1;
    if (end > at + 1 && isNumber(forms[end])) return { end: countersEnd(forms, end + 1), main: at, form: "4", others };
    end = countersEnd(forms, at + 1);
    return end > at + 1 ? { end, main: at, form: forms[at]!, others } : undefined;
  }
  const end = countersEnd(forms, at);
  const continuesCitation = /^(?:and|or|through|to|,)$/.test(forms[at - 1] ?? "") && forms[at - 2]?.endsWith(")");
  const isCited = REFERRER.test(forms[at - 1] ?? "") || (continuesCitation && countersEnd(forms, at - 4) === at - 1);
  return end > at && isCited ? { end, main: at + 1, form: "4", others } : undefined;
};

/** "thirty (30)", "half (50%)" */
const repeatedNumber: Finder = (forms, at) => {
  if (forms[at + 1] !== "(" || !/^[A-Za-z]/.test(forms[at]!) || REFERRER.test(forms[at]!)) return undefined;
  const close = forms.indexOf(")", at + 2);
  const inside = close > 0 && close < at + 6 ? forms.slice(at + 2, close) : [];
  const isAmount = inside.some(isNumber) && inside.every((form) => !/^[A-Za-z]{3}/.test(form));
  return isAmount ? { end: close + 1, main: at, form: forms[at]!, others: "NUM CD flat" } : undefined;
};

/** The words of a short quotation, as in `an "as is" basis`. Its quotes are shown. */
const quotedTerm: Finder = (forms, at) => {
  if (forms[at - 1] !== '"' || forms.slice(0, at).filter((form) => form === '"').length % 2 === 0) return undefined;
  const end = forms.indexOf('"', at);
  const inside = end > at + 1 && end <= at + LONGEST_TERM ? forms.slice(at, end) : [];
  if (inside.length === 0 || inside.some(statesSomething)) return undefined;
  return {
    end,
    main: end - 1,
    form: /^[A-Z]\w*[^s]s$/.test(inside.at(-1)!) ? "Terms" : "Term",
    others: "NOUN NN compound",
  };
};

const andOr: Finder = (forms, at) =>
  forms[at + 1] === "/" && forms[at]!.toLowerCase() === "and" && forms[at + 2]?.toLowerCase() === "or"
    ? { end: at + 3, main: at, form: "or", others: "CCONJ CC fixed" }
    : undefined;

const idiom: Finder = (forms, at) => {
  const words = IDIOMS.find((each) => each.every((word, place) => forms[at + place] === word));
  return words && { end: at + words.length, main: at, form: forms[at]!, others: "ADP IN fixed" };
};

/** "reverse engineer" */
const verbOfTwoWords: Finder = (forms, at) => {
  const [, ending] =
    /^reverse (?:engineer|compile?|assemble?)(|s|ed|ing)$/i.exec(`${forms[at]} ${forms[at + 1]}`) ?? [];
  return ending === undefined
    ? undefined
    : { end: at + 2, main: at + 1, form: `alter${ending}`, others: "ADJ JJ compound" };
};

const FINDERS = [citation, repeatedNumber, quotedTerm, andOr, idiom, verbOfTwoWords];
const MAY_HOLD_RUN = /^(?:[("/]|including|provided|[Rr]everse|§)$|^[A-Z.]{2,7}$/;

function runAt(forms: readonly string[], at: number): Run | undefined {
  for (const find of FINDERS) {
    const run = find(forms, at);
    if (run) return run;
  }
  return undefined;
}

export const withStandIns: Reword = (forms) => {
  if (!forms.some((form) => MAY_HOLD_RUN.test(form))) return unchanged(forms);
  const shown: string[] = [];
  const places: number[] = [];
  const predictions: Prediction[] = [];
  for (let at = 0; at < forms.length;) {
    const run = runAt(forms, at);
    shown.push(run?.form ?? forms[at]!);
    places.push(run?.main ?? at);
    if (!run) at += 1;
    else for (; at < run.end; at++) predictions[at] = unread(forms[at]!, run.main, run.others);
  }
  return {
    sentences: [shown],
    restore([tree = []]) {
      tree.forEach((prediction, at) => (predictions[places[at]!] = placed(prediction, places)));
      return predictions;
    },
  };
};
