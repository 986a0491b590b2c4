// npm run dev:explain: see docs/debugging.md.
import { explain } from "./dev/explain.ts";
import { runScript } from "./dev/script.ts";

await runScript(explain);
