// Joins the ways in to the compiler. The parser, Markdown, HTTP and the enricher load only when a run needs them.
import type { AssertionsDocument, SourceInput } from "./document/assertions.ts";
import { sha256 } from "./document/digest.ts";
import { ElementaryAssertionsError } from "./document/errors.ts";
import { checkSeedId } from "./document/options.ts";
import type { RelationsDocument } from "./document/relations.ts";
import { isPositive } from "./document/signals.ts";
import {
  checkOptions,
  checkText,
  type ConlluOptions,
  endpointOf,
  type EnrichOptions,
  type RunOptions,
} from "./options.ts";
import { toRelationsDocument } from "./relations/document.ts";
import { runFromRelations } from "./replay.ts";
import { readConllu } from "./syntax/conllu-read.ts";
import type { Tree } from "./syntax/tree.ts";
import { canonicalText } from "./text/canonical.ts";
import type { Markup, Prose } from "./text/sentence.ts";
import { stopIfAborted } from "./document/abort.ts";
import type { TitleIndex } from "./upstream/title-index.ts";

export interface Compiled {
  relations: RelationsDocument;
  assertions: AssertionsDocument;
}

export async function parseText(text: string, markup: Markup, model?: EnrichOptions["model"]): Promise<Prose<Tree>> {
  const [{ readProse }, { parseProse }, { modelOf }] = await Promise.all([
    import("./readers/index.ts"),
    import("./parser/parse.ts"),
    import("./parser/model.ts"),
  ]);
  return parseProse(await readProse(text, markup), modelOf(model));
}

/** The relations of a text, with title evidence if an endpoint is given. */
export async function textToRelations(text: string, options: EnrichOptions): Promise<RelationsDocument> {
  checkText(text);
  checkOptions(options);
  stopIfAborted(options.signal);
  const endpoint = endpointOf(options);
  if (endpoint === undefined) return findRelations(text, options);
  const { TitleIndex } = await import("./upstream/title-index.ts");
  const index = new TitleIndex(endpoint, options);
  try {
    await index.checkHealth();
    return await findRelations(text, options, index);
  } finally {
    await index.close();
  }
}

async function findRelations(text: string, options: EnrichOptions, index?: TitleIndex): Promise<RelationsDocument> {
  if (options.enricher === "linguistic-enricher") {
    // Refuses text that is blank or too long.
    canonicalText(text);
    const { runEnricher } = await import("./upstream/enricher.ts");
    return runEnricher(text, { ...options, endpoint: endpointOf(options) });
  }
  const relations = toRelationsDocument(await parseText(text, options.markup ?? "text", options.model), {
    seedId: options.seedId,
  });
  stopIfAborted(options.signal);
  if (index !== undefined) {
    const { addTitleEvidence } = await import("./upstream/title-evidence.ts");
    await addTitleEvidence(relations, index);
  }
  return relations;
}

export async function compileText(text: string, options: RunOptions): Promise<Compiled> {
  checkText(text);
  checkOptions(options);
  const wtiEndpoint = endpointOf(options);
  if (wtiEndpoint === undefined && options.offline !== true) {
    throw new ElementaryAssertionsError(
      "EA_TITLE_INDEX_REQUIRED",
      "Text needs --offline (offline: true), or a title-index endpoint: " +
        '--wti-endpoint (services["wikipedia-title-index"].endpoint).',
    );
  }
  const relations = await textToRelations(text, options);
  const assertions = runFromRelations(relations, { sourceInputs: inputsOf(text, options), wtiEndpoint });
  if (
    wtiEndpoint !== undefined &&
    !assertions.tokens.some(({ lexicon }) => isPositive(lexicon?.wikipedia_title_index))
  ) {
    throw new ElementaryAssertionsError(
      "EA_TITLE_INDEX_NO_SIGNAL",
      "The wikipedia-title-index gave no positive signal for any word. Check its index, or use --offline (offline: true).",
    );
  }
  return { relations, assertions };
}

export function compileConllu(conllu: string, options: ConlluOptions): Compiled {
  checkText(conllu);
  const seedId = checkSeedId(options.seedId);
  const relations = toRelationsDocument(readConllu(conllu), { seedId });
  return { relations, assertions: runFromRelations(relations, { sourceInputs: inputsOf(conllu, options) }) };
}

function inputsOf(text: string, { sourceInputs }: Pick<RunOptions, "sourceInputs">): readonly SourceInput[] {
  if (sourceInputs?.length) return sourceInputs;
  return [{ artifact: "seed.text.in_memory", digest: sha256(text), origin: { kind: "in_memory" } }];
}
