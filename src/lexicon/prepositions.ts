import { expressionList, wordSet } from "./word-set.ts";

export const PREPOSITIONS = wordSet(`to of for in on at by with without from into within under upon via through during
  after before against between about as than except including regarding`);

export const LONG_PREPOSITIONS = expressionList(`in accordance with, in addition to, in case of, in the event of,
  in front of, in place of, in lieu of, in spite of, in respect of, in relation to, in connection with,
  in conjunction with, in keeping with, with respect to, with regard to, on behalf of, on top of, by means of, by way of, by virtue of,
  by reason of, by operation of, on account of,
  as opposed to, as of, as per, because of, due to, instead of, rather than, prior to, subsequent to, pursuant to,
  subject to, contrary to, regardless of, irrespective of, ahead of, apart from, aside from, along with, together with,
  except for, out of, outside of, next to`);

/** Participles that work as a preposition or a subordinator, and state nothing themselves. */
export const PARTICIPLE_CONNECTIVES = expressionList(`including, including but not limited to,
  including without limitation, excluding, regarding, concerning, respecting, according to, based on, based upon,
  based solely on, based only on, based primarily on, based in part on, as regards, as respects, depending on,
  depending upon, owing to, compared to, compared with, provided that, provided however that, providing that, provided,
  given that, assuming that`);
