// What the modules of upstream/ resolve to in a browser. Runs there are offline, so only the enricher can be asked for.
import { badOption } from "../document/options.ts";

export const runEnricher = (): never => badOption("enricher", '"builtin" in a browser');
