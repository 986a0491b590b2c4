import { parse, postprocess, preprocess } from "micromark";
import { frontmatter } from "micromark-extension-frontmatter";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import { gfmTable } from "micromark-extension-gfm-table";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import type { Span } from "../../document/text.ts";

/** The start or the end of a Markdown construct. */
export interface Mark extends Span {
  enters: boolean;
  type: string;
  /** The same object at both ends. */
  token: unknown;
}

export function* markdownMarks(text: string): Generator<Mark> {
  const extensions = [frontmatter(["yaml", "toml"]), gfmTable(), gfmStrikethrough(), gfmFootnote(), gfmTaskListItem()];
  const chunks = preprocess()(text, undefined, true);
  for (const [edge, token] of postprocess(parse({ extensions }).document().write(chunks))) {
    yield { enters: edge === "enter", type: token.type, token, start: token.start.offset, end: token.end.offset };
  }
}
