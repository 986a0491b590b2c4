import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { runFromConllu } from "../../src/index.ts";

const UPOS = new Map(
  Object.entries({
    NOUN: "NN NNS",
    VERB: "VB VBD VBG VBN VBP VBZ",
    ADJ: "JJ JJR JJS",
    ADV: "RB RBS",
    ADP: "IN RP",
    PART: "TO POS",
    DET: "DT",
    PRON: "PRP WP EX",
    CCONJ: "CC",
    NUM: "CD",
    PUNCT: ". ,",
  }).flatMap(([upos, tags]) => tags.split(" ").map((tag) => [tag, upos] as const)),
);

function uposOf(tag: string, arc: string): string {
  if (/^(aux|cop)/.test(arc)) return "AUX";
  return arc === "mark" && tag === "IN" ? "SCONJ" : (UPOS.get(tag) ?? "X");
}

/** A frozen tree as CoNLL-U. Each word is `form~tag~head~arc`, then `~lemma` where that is not the form. */
function toConllu(tree: string): string {
  const words = tree.split(" ").map((word) => word.split("~"));
  const rows = words.map(([form = "", tag = "", head, arc = "", lemma = form.toLowerCase()], i) => {
    const misc = /^(\.|,|POS)$/.test(words[i + 1]?.[1] ?? "") ? "SpaceAfter=No" : "_";
    return [i + 1, form, lemma, uposOf(tag, arc), tag, "_", head, arc, "_", misc].join("\t");
  });
  return `${rows.join("\n")}\n\n`;
}

export const compile = (...trees: string[]): AssertionsDocument =>
  runFromConllu(trees.map(toConllu).join(""), { seedId: "policy" });

export const TREES = {
  prohibition:
    "The~DT~2~det system~NN~5~nsubj must~MD~5~aux not~RB~5~advmod store~VB~0~root or~CC~7~cc share~VB~5~conj card~NN~9~compound numbers~NNS~5~obj~number unless~IN~13~mark the~DT~12~det user~NN~13~nsubj agrees~VBZ~5~advcl~agree .~.~5~punct",
  noSubject: "No~DT~2~det user~NN~4~nsubj may~MD~4~aux delete~VB~0~root logs~NNS~4~obj~log .~.~4~punct",
  noObject: "The~DT~2~det app~NN~3~nsubj keeps~VBZ~0~root~keep no~DT~5~det cookies~NNS~3~obj~cookie .~.~3~punct",
  noCircumstances:
    "Under~IN~3~case no~DT~3~det circumstances~NNS~6~obl~circumstance may~MD~6~aux staff~NN~6~nsubj sell~VB~0~root data~NN~6~obj .~.~6~punct",
  neither:
    "Neither~CC~2~cc:preconj buyers~NNS~6~nsubj~buyer nor~CC~4~cc sellers~NNS~2~conj~seller may~MD~6~aux cancel~VB~0~root orders~NNS~6~obj~order .~.~6~punct",
  never: "Orders~NNS~4~nsubj~order are~VBP~4~cop~be never~RB~4~advmod free~JJ~0~root .~.~4~punct",
  liftedDuty:
    "Guests~NNS~4~nsubj~guest do~VBP~4~aux not~RB~4~advmod have~VB~0~root to~TO~6~mark pay~VB~4~xcomp .~.~4~punct",
  complement:
    "The~DT~2~det portal~NN~5~nsubj must~MD~5~aux not~RB~5~advmod allow~VB~0~root users~NNS~5~obj~user to~TO~8~mark edit~VB~5~xcomp invoices~NNS~8~obj~invoice .~.~5~punct",
  twoConditions:
    "If~IN~5~mark the~DT~3~det key~NN~5~nsubj is~VBZ~5~cop~be weak~JJ~12~advcl or~CC~8~cc it~PRP~8~nsubj expires~VBZ~5~conj~expire ,~,~5~punct admins~NNS~12~nsubj~admin must~MD~12~aux replace~VB~0~root it~PRP~12~obj .~.~12~punct",
  relative:
    "Users~NNS~7~nsubj~user who~WP~5~nsubj are~VBP~5~aux:pass~be not~RB~5~advmod verified~VBN~1~acl:relcl~verify may~MD~7~aux read~VB~0~root posts~NNS~7~obj~post .~.~7~punct",
  alternatives:
    "The~DT~2~det buyer~NN~4~nsubj must~MD~4~aux sign~VB~0~root or~CC~6~cc reject~VB~4~conj the~DT~8~det offer~NN~4~obj .~.~4~punct",
  quantities:
    "Only~RB~2~advmod admins~NNS~4~nsubj~admin may~MD~4~aux hold~VB~0~root at~IN~6~case most~JJS~7~nmod 3~CD~8~nummod keys~NNS~4~obj~key .~.~4~punct",
  active:
    "A~DT~2~det manager~NN~4~nsubj must~MD~4~aux approve~VB~0~root refunds~NNS~4~obj~refund or~CC~7~cc credits~NNS~5~conj~credit within~IN~10~case 2~CD~10~nummod days~NNS~4~obl~day .~.~4~punct",
  passive:
    "Credits~NNS~6~nsubj:pass~credit or~CC~3~cc refunds~NNS~1~conj~refund must~MD~6~aux be~VB~6~aux:pass approved~VBN~0~root~approve by~IN~9~case a~DT~9~det manager~NN~6~obl:agent within~IN~12~case 2~CD~12~nummod days~NNS~6~obl~day .~.~6~punct",
  imperative: "Do~VB~3~aux not~RB~3~advmod share~VB~0~root passwords~NNS~3~obj~password .~.~3~punct",
  possessive:
    "The~DT~2~det vendor~NN~4~nmod:poss 's~POS~2~case staff~NN~6~nsubj must~MD~6~aux log~VB~0~root out~RP~6~compound:prt .~.~6~punct",
  gerund:
    "Sharing~VBG~4~csubj:pass~share keys~NNS~1~obj~key is~VBZ~4~aux:pass~be prohibited~VBN~0~root~prohibit .~.~4~punct",
  fragment: "No~DT~2~det exceptions~NNS~0~root~exception .~.~2~punct",
  measuredTime:
    "Buyers~NNS~2~nsubj~buyer pay~VBP~0~root 30~CD~4~nummod days~NNS~6~nmod:unmarked~day after~IN~6~case delivery~NN~2~obl .~.~2~punct",
  contentOfNoun:
    "We~PRP~2~nsubj give~VBP~0~root no~DT~4~det guarantee~NN~2~obj that~IN~7~mark it~PRP~7~nsubj works~VBZ~4~acl~work .~.~2~punct",
  comparedAttribute:
    "Keys~NNS~3~nsubj~key are~VBP~3~cop~be longer~JJR~0~root~long than~IN~5~case names~NNS~3~obl~name .~.~3~punct",
  alternativeRoles: "Pay~VB~0~root in~IN~3~case cash~NN~1~obl or~CC~6~cc by~IN~6~case card~NN~3~conj .~.~1~punct",
  entitlement: "You~PRP~2~nsubj have~VBP~0~root the~DT~4~det right~NN~2~obj to~TO~6~mark object~VB~4~acl .~.~2~punct",
};

/** "The `actor` `modal` `verb` `theme`." */
export function simple(actor: string, modal: string, verb: string, theme: string): string {
  const not = modal.endsWith(" not");
  const root = not ? 5 : 4;
  const operators = `${modal.split(" ")[0]}~MD~${root}~aux${not ? " not~RB~5~advmod" : ""}`;
  return `The~DT~2~det ${actor}~NN~${root}~nsubj ${operators} ${verb}~VB~0~root ${theme}~NNS~${root}~obj .~.~${root}~punct`;
}
