import { ElementaryAssertionsError } from "./errors.ts";

export function badOption(name: string, expected: string): never {
  throw new ElementaryAssertionsError("EA_OPTION_INVALID", `The option ${name} must be ${expected}.`, { path: name });
}

export function checkSeedId(seedId: unknown): string | undefined {
  if (seedId === undefined || (typeof seedId === "string" && seedId !== "")) return seedId;
  return badOption("seedId", "a string that is not empty");
}
