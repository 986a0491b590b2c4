// Wording that leaves a requirement without a test.
import { expressionList, wordSet } from "./word-set.ts";

export const VAGUE_ADVERBS = wordSet(`quickly rapidly swiftly promptly soon easily efficiently effectively adequately
  sufficiently appropriately suitably properly reasonably regularly periodically frequently often occasionally smoothly
  seamlessly intuitively gracefully reliably securely significantly substantially approximately roughly instantly`);

export const VAGUE_ADJECTIVES = wordSet(`fast quick rapid timely easy intuitive efficient adequate sufficient suitable
  appropriate reasonable acceptable satisfactory robust flexible scalable seamless performant optimal minimal
  significant excessive modern ergonomic convenient`);

/** They are vague as what a thing must be, and mostly terms of art before a noun: "a secure channel". */
export const VAGUE_QUALITIES = wordSet(`simple secure reliable responsive stable maintainable usable lightweight small
  large short long low high good clear clean smooth slow`);

export const VAGUE_EXPRESSIONS = expressionList(`user friendly, easy to use, state of the art, high quality,
  high performance, highly available, high availability, low latency, best practices, best practice, industry standard,
  a large number of, large numbers of, a lot of, lots of, in real time, from time to time, as soon as possible,
  as quickly as possible, as fast as possible, good performance, a long time, a short time, several, numerous`);

/** After "if", "where" or "as", they leave it to the party whether a duty holds. */
export const ESCAPES = wordSet(
  "possible practicable practical feasible appropriate necessary needed required applicable reasonable convenient",
);

export const ESCAPE_EXPRESSIONS = expressionList(`best effort, best efforts, reasonable efforts, best endeavours,
  reasonable endeavours, every effort, if time permits, time permitting, ideally, preferably, try to, strive to, endeavour to, endeavor to`);

export const OPEN_ENDS = expressionList(`etc, et cetera, and so on, and so forth, and the like, or the like,
  but not limited to, without limitation, among others, amongst others, among other things, inter alia`);

/** They leave a list open only as its last words. */
export const LAST_OPEN_ENDS = expressionList("and more, and others, or similar, and similar");
