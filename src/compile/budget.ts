import { ElementaryAssertionsError } from "../document/errors.ts";

export const MAX_EVIDENCE = 5_000_000;

/** Bounds the work and the output for input that shares long phrases or many operators among many predicates. */
export class Budget {
  #spent = 0;

  spend(amount: number): void {
    this.#spent += amount;
    if (this.#spent <= MAX_EVIDENCE) return;
    throw new ElementaryAssertionsError(
      "EA_RELATIONS_TOO_LARGE",
      `The assertions would cite more than ${MAX_EVIDENCE} words and relations. Split the text, or its longest list.`,
    );
  }
}
