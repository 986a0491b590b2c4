import { endsClause } from "../../text/layout/line-breaks.ts";
import type { Line } from "./lines.ts";
import { isShort } from "./paragraphs.ts";

/** A table may set a clause's number halfway down its text. This moves it to the text's first line. */
export function raiseCentredNumbers(lines: Line[]): Line[] {
  const moved = new Set<Line>();
  for (const [at, line] of lines.entries()) {
    const isAlone = line.markerRuns === line.runs.length;
    if (line.markerRuns === 0 || line.marker?.startsWith("bullet") || line.column !== undefined) continue;
    const x = isAlone ? (lines[at + 1]?.x ?? 0) : line.textX;
    let below = lines[at + Number(isAlone)];
    let first = at;
    for (let above; below && (above = lines[first - 1]) && above.marker === undefined; below = lines[--first]) {
      const isTight = below.y - above.y < 1.9 * line.size && Math.abs(above.x - x) < 1 && x > line.x + line.size;
      if (!isTight || isShort(above, below, above.width - 2 * line.size) || (first === at && endsClause(above))) break;
    }
    if (first === at) continue;
    const top = lines[first]!;
    const runs = line.runs.splice(0, line.markerRuns);
    const number = runs.map(({ text }) => text).join("");
    top.runs.unshift(...runs, { ...runs[0]!, text: "\t" });
    Object.assign(top, { text: `${number}\t${top.text}`, x: line.x, marker: line.marker, hasTab: true });
    if (isAlone) moved.add(line);
    else line.runs[0]!.text = line.runs[0]!.text.trimStart();
    Object.assign(line, { text: line.text.slice(number.length).trim(), x, marker: undefined, hasTab: false });
  }
  return lines.filter((line) => !moved.has(line));
}
