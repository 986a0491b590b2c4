export type { Triple } from "./triple.ts";
export { toTriples } from "./triples.ts";
