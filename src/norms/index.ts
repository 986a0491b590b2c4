import type { AssertionsDocument } from "../document/assertions.ts";
import type { Norm, NotUnderstood } from "./norm.ts";
import { toRegister } from "./register.ts";

/** Who must, must not and may do what, in reading order. */
export const toNorms = (document: AssertionsDocument): Norm[] => toRegister(document).norms;

/** The sentences with a word that may bind, which gave no norm and is not known to give none. */
export const notUnderstood = (document: AssertionsDocument): NotUnderstood[] => toRegister(document).notUnderstood;

export type { Action, Force, Norm, NotUnderstood, Party, Quote, Time } from "./norm.ts";
