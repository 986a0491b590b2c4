import { MAX_DEPTH } from "./limits.ts";
import { fitsBlock, isPlain } from "./yaml-scalars.ts";

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+(?:e[-+]\d+)?)?$/;
const QUOTED_KEY = /^"(?:[^"\\]|\\.)*"(?=:)/;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const END = -1;

class OtherStyle extends Error {}

/**
 * Reads the style that `yamlPieces` writes, a piece at a time, so that size is no obstacle: js-yaml needs the file as
 * one string, and ten times its size in memory. Gives undefined for anything else, right or wrong, which is js-yaml's to judge.
 */
export function parseOwnYaml(bytes: Buffer, pieceSize = 2 ** 20): object | undefined {
  try {
    return new Reader(bytes, pieceSize).document();
  } catch (error) {
    if (error instanceof OtherStyle || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

class Reader {
  readonly #bytes: Buffer;
  readonly #pieceSize: number;
  #offset = 0;
  #piece = "";
  #at = 0;
  /** The current line: the number of its leading spaces, or END, and what follows them. */
  #indent = 0;
  #rest = "";
  /** Ids and labels repeat: each is checked and stored once. */
  readonly #strings = new Map<string, string>();

  constructor(bytes: Buffer, pieceSize: number) {
    this.#bytes = bytes;
    this.#pieceSize = pieceSize;
  }

  document(): object {
    this.#nextLine();
    const value = this.#collection(0);
    if (this.#indent !== END) throw new OtherStyle();
    return value;
  }

  #nextLine(): void {
    if (this.#at >= this.#piece.length && !this.#nextPiece()) {
      this.#indent = END;
      return;
    }
    let start = this.#at;
    while (this.#piece.charCodeAt(start) === SPACE) start++;
    const end = this.#piece.indexOf("\n", start);
    this.#indent = start - this.#at;
    this.#rest = this.#piece.slice(start, end);
    this.#at = end + 1;
  }

  #nextPiece(): boolean {
    if (this.#offset >= this.#bytes.length) return false;
    const end = this.#bytes.indexOf(LINE_FEED, this.#offset + this.#pieceSize) + 1 || this.#bytes.length;
    if (this.#bytes[end - 1] !== LINE_FEED) throw new OtherStyle();
    this.#piece = this.#bytes.toString("utf8", this.#offset, end).replaceAll("\r\n", "\n");
    this.#offset = end;
    this.#at = 0;
    return true;
  }

  #collection(indent: number): object {
    if (this.#indent !== indent || indent > 2 * MAX_DEPTH) throw new OtherStyle();
    return this.#rest.startsWith("- ") ? this.#sequence(indent) : this.#mapping(indent);
  }

  #sequence(indent: number): unknown[] {
    const items: unknown[] = [];
    while (this.#indent === indent && this.#rest.startsWith("- ")) {
      this.#indent += 2;
      this.#rest = this.#rest.slice(2);
      const isCollection = this.#rest.startsWith("- ") || keyLength(this.#rest) > 0;
      items.push(isCollection ? this.#collection(indent + 2) : this.#scalar(this.#rest, indent + 2));
    }
    // A copy has no spare capacity, which adds up over millions of short lists.
    return items.slice();
  }

  #mapping(indent: number): object {
    const object: Record<string, unknown> = {};
    while (this.#indent === indent) {
      const line = this.#rest;
      const length = keyLength(line);
      const key = this.#string(line.slice(0, length));
      if (key in object) throw new OtherStyle();
      if (line.length > length + 1) {
        object[key] = this.#scalar(line.slice(length + 2), indent + 2);
      } else {
        this.#nextLine();
        object[key] = this.#collection(indent + 2);
      }
    }
    return object;
  }

  #scalar(text: string, indent: number): unknown {
    this.#nextLine();
    if (text === "|") return `${this.#literalBlock(indent)}\n`;
    if (text === "|-") return this.#literalBlock(indent);
    if (text === "[]") return [];
    if (text === "{}") return {};
    if (text === "null") return null;
    if (text === "true" || text === "false") return text === "true";
    return NUMBER.test(text) ? Number(text) : this.#string(text);
  }

  #string(text: string): string {
    let value = this.#strings.get(text);
    if (value === undefined) {
      const isQuoted = text.startsWith('"') && text.endsWith('"');
      if (!isQuoted && !isPlain(text)) throw new OtherStyle();
      value = JSON.parse(isQuoted ? text : `"${text}"`) as string;
      this.#strings.set(isQuoted ? text : value, value);
    }
    return value;
  }

  #literalBlock(indent: number): string {
    const lines: string[] = [];
    while (this.#indent >= indent || (this.#indent === 0 && this.#rest === "")) {
      lines.push(" ".repeat(Math.max(0, this.#indent - indent)) + this.#rest);
      this.#nextLine();
    }
    const text = lines.join("\n");
    if (!fitsBlock(`${text}\n`)) throw new OtherStyle();
    return text;
  }
}

/** The length of the key in `key: value` or `key:`, and 0 if the line is neither. */
function keyLength(line: string): number {
  if (line.startsWith('"')) {
    const length = QUOTED_KEY.exec(line)?.[0].length ?? 0;
    return line.length === length + 1 || line[length + 1] === " " ? length : 0;
  }
  const colon = line.indexOf(": ");
  return colon < 0 && line.endsWith(":") ? line.length - 1 : Math.max(colon, 0);
}
