const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

type Terminal = Pick<NodeJS.WriteStream, "isTTY" | "columns"> & { write(text: string): unknown };

/** One line on a terminal, and nothing elsewhere. Without a total, as for a stream, it only counts. */
export class Progress {
  readonly #terminal: Terminal;
  readonly #total: number | undefined;
  readonly #unit: string;
  readonly #start = performance.now();
  #drawnAt: number | undefined;

  constructor(terminal: Terminal, total: number | undefined, unit = "documents") {
    this.#unit = unit;
    this.#terminal = terminal;
    this.#total = total;
  }

  show(done: number, failed: number): void {
    if (!this.#terminal.isTTY) return;
    const now = performance.now();
    if (this.#drawnAt !== undefined && now - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = now;
    const rate = done === 0 ? 0 : (1000 * done) / (now - this.#start);
    const line = `${this.#count(done)} ${this.#unit}, ${rate.toFixed(1)} a second${failed > 0 ? `, ${failed} failed` : ""}`;
    // A line that wraps could not be cleared.
    this.#terminal.write(CLEAR_LINE + line.slice(0, (this.#terminal.columns || 80) - 1));
  }

  /** Makes room for other output. */
  clear(): void {
    if (this.#drawnAt !== undefined) this.#terminal.write(CLEAR_LINE);
    this.#drawnAt = undefined;
  }

  #count(done: number): string {
    if (!this.#total) return String(done);
    const filled = Math.floor((BAR_WIDTH * done) / this.#total);
    return `[${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] ${done}/${this.#total}`;
  }
}
