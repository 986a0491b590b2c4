import type { QuotedWord } from "../document/quotes.ts";

export const before = ({ sentence, index }: QuotedWord): QuotedWord | undefined => sentence.words[index - 1];

export const tagOf = ({ token }: QuotedWord): string => token.pos?.tag ?? "";

export const labelOf = ({ token }: QuotedWord): string | undefined => token.flags?.deprel;
