import { escapeHtml } from "../../document/escape.ts";
import { POLICY, SCRIPT, STYLE } from "./generated/assets.ts";

/** What stands before and after the content of a page that needs no network. */
export type Frame = [head: string, tail: string];

export function frameOf(title: string, script = ""): Frame {
  const head = `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style></head><body>\n`;
  return [head, `${script && `<script>${script}</script>\n`}</body></html>\n`];
}

export const reportFrame = (name: string): Frame => frameOf(`${name}: report`, SCRIPT);
