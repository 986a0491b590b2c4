import type { Rule } from "../rule.ts";
import { brokenReference } from "./broken-reference.ts";
import { compound } from "./compound.ts";
import { conflictingValues } from "./conflicting-values.ts";
import { contradiction } from "./contradiction.ts";
import { duplicate } from "./duplicate.ts";
import { duplicateId } from "./duplicate-id.ts";
import { escapeClause } from "./escape-clause.ts";
import { lowercaseKeyword } from "./lowercase-keyword.ts";
import { mixedAndOr } from "./mixed-and-or.ts";
import { noParty } from "./no-party.ts";
import { openEnded } from "./open-ended.ts";
import { placeholder } from "./placeholder.ts";
import { unclearPronoun } from "./unclear-pronoun.ts";
import { vagueTerm } from "./vague-term.ts";

export const RULES: readonly Rule[] = [
  contradiction,
  conflictingValues,
  duplicate,
  duplicateId,
  placeholder,
  brokenReference,
  noParty,
  vagueTerm,
  escapeClause,
  openEnded,
  compound,
  unclearPronoun,
  mixedAndOr,
  lowercaseKeyword,
];
