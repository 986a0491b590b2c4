// npm run dev:check: see docs/debugging.md.
import { check } from "./dev/check.ts";
import { runScript } from "./dev/script.ts";

await runScript(check);
