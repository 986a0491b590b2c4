/** What output to `out` can show. `COLUMNS`, `NO_COLOR` and `FORCE_COLOR` are heeded, but never for a file. */
export function terminalOf(out: string | undefined): { width: number | undefined; colour: boolean } {
  if (out !== undefined && out !== "-") return { width: undefined, colour: false };
  const { COLUMNS = "", FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const { isTTY, columns } = process.stdout;
  const isWanted = FORCE_COLOR === undefined ? isTTY && TERM !== "dumb" : !/^(?:0|false)$/.test(FORCE_COLOR);
  return {
    width: /^[1-9]\d{0,3}$/.test(COLUMNS) ? Number(COLUMNS) : columns || undefined,
    colour: !NO_COLOR && isWanted,
  };
}
