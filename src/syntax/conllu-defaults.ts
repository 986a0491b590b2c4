// What other parsers leave out or name otherwise, derived from the columns that they do fill.
import { PLAIN_MODALS } from "../lexicon/modals.ts";
import { anyOf } from "../lexicon/word-set.ts";
import type { Row } from "./conllu-rows.ts";

function table(pairs: string): ReadonlyMap<string, string> {
  return new Map(
    pairs.split(" ").flatMap((pair) => {
      const [keys = "", value = ""] = pair.split("=");
      return keys.split("|").map((key): [string, string] => [key, value]);
    }),
  );
}

const LEMMAS = table(
  "am|is|are|was|were|been|being|'m|'re=be has|had|having|'ve=have does|did|done|doing=do n't|nt=not ca=can " +
    "wo|'ll=will sha=shall",
);
const VERSION_1_LABELS = table(
  "dobj=obj nsubjpass=nsubj:pass csubjpass=csubj:pass auxpass=aux:pass neg=advmod mwe=fixed name=flat",
);
const PENN_OF_UPOS = table(
  "ADJ=JJ ADP|SCONJ=IN ADV|PART=RB CCONJ=CC DET=DT INTJ=UH NOUN=NN NUM=CD PRON=PRP PROPN=NNP SYM=SYM X=FW",
);
const UPOS_OF_PENN = table(
  "JJ|JJR|JJS=ADJ IN|RP=ADP RB|RBR|RBS|WRB=ADV CC=CCONJ DT|PDT=DET UH=INTJ NN|NNS=NOUN CD=NUM NNP|NNPS=PROPN " +
    "PRP|PRP$|WP|WP$|WDT|EX=PRON MD=AUX TO|POS=PART VB|VBD|VBG|VBN|VBP|VBZ=VERB SYM|$=SYM " +
    ".|,|:|``|''|-LRB-|-RRB-|HYPH|NFP=PUNCT FW|LS|ADD|AFX|GW|XX=X",
);
const PENN_OF_FORM = table(".|!|?=. ,=, (|[=-LRB- )|]=-RRB- -=HYPH \"|'=''");
const MODAL = new RegExp(`^${anyOf([...PLAIN_MODALS, "ought"])}$`);

const isGiven = (value: string): boolean => value !== "_" && value !== "";

export function lemmaOf(row: Row, form: string): string {
  if (isGiven(row.lemma)) return row.lemma;
  const lower = form.toLowerCase();
  return row.upos === "PROPN" ? form : (LEMMAS.get(lower) ?? lower);
}

export function uposOf(row: Row): string {
  if (isGiven(row.upos)) return row.upos === "CONJ" ? "CCONJ" : row.upos;
  return /^(?:aux|cop)/.test(row.label) ? "AUX" : (UPOS_OF_PENN.get(row.xpos) ?? "X");
}

export function labelOf(row: Row, rows: Row[]): string {
  if (row.head === 0) return "root";
  const label = row.label.toLowerCase();
  if (label === "root") return "dep";
  if (label === "neg" && row.upos === "DET") return "det";
  const governor = rows[row.head - 1]!;
  if (/^nmod(?::(?:tmod|npmod|agent))?$/.test(label) && governor.upos === "VERB") return label.replace("nmod", "obl");
  return VERSION_1_LABELS.get(label) ?? label;
}

/** For a verb without features. `auxiliary` is the lemma of its last auxiliary. */
function verbTagByForm(form: string, lemma: string, auxiliary: string | undefined): string {
  if (form === lemma) return "VB";
  if (form.endsWith("ing")) return "VBG";
  if (auxiliary === "be" || auxiliary === "have" || form === "been") return "VBN";
  if (/^(?:are|am|'re|'m|'ve)$/.test(form)) return "VBP";
  return form.endsWith("s") && form !== "was" ? "VBZ" : "VBD";
}

function verbTag(row: Row, lemma: string, auxiliary: string | undefined): string {
  const has = (feature: string) => row.features.includes(feature);
  if (MODAL.test(lemma) && row.upos === "AUX") return "MD";
  if (has("VerbForm=Ger")) return "VBG";
  if (has("VerbForm=Part")) return has("Tense=Pres") ? "VBG" : "VBN";
  if (has("VerbForm=Inf") || has("Mood=Imp") || has("Mood=Sub")) return "VB";
  if (has("Tense=Past")) return "VBD";
  if (has("Tense=Pres")) return /s$/i.test(row.form) && row.form.toLowerCase() !== lemma ? "VBZ" : "VBP";
  return verbTagByForm(row.form.toLowerCase(), lemma, auxiliary);
}

export function xposOf(row: Row, lemma: string, auxiliary: string | undefined): string {
  if (UPOS_OF_PENN.has(row.xpos)) return row.xpos;
  const upos = uposOf(row);
  const tag = PENN_OF_UPOS.get(upos) ?? "FW";
  if (upos === "VERB" || upos === "AUX") return verbTag(row, lemma, auxiliary);
  if (upos === "PUNCT") return PENN_OF_FORM.get(row.form) ?? ":";
  if (row.label === "compound:prt") return "RP";
  if (row.label === "expl" && lemma === "there") return "EX";
  if (upos === "PART" && lemma !== "not") return row.label === "case" ? "POS" : "TO";
  if (upos === "NOUN" || upos === "PROPN") return row.features.includes("Number=Plur") ? `${tag}S` : tag;
  if (lemma === "which" || (lemma === "that" && upos === "PRON" && !row.features.includes("Dem"))) return "WDT";
  if (/^(?:who|whom|what)$/.test(lemma)) return "WP";
  if (lemma === "whose") return "WP$";
  if (upos === "ADV" && /^(?:when|where|why|how)(?:ever)?$/.test(lemma)) return "WRB";
  if (upos === "PRON" && row.label === "nmod:poss") return "PRP$";
  if (upos === "PRON" && /^(?:no|some|any|every)(?:ne|one|body|thing)$/.test(lemma)) return "NN";
  if (upos !== "ADJ" && upos !== "ADV") return tag;
  return row.features.includes("Degree=Cmp") ? `${tag}R` : row.features.includes("Degree=Sup") ? `${tag}S` : tag;
}
