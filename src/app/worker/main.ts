import { describe } from "../../node/io/messages.ts";
import type { Job, Reply } from "../job.ts";
import { run } from "./run.ts";

// The core is checked without the types of a browser.
declare const self: {
  addEventListener(type: "message", listener: (event: { data: Job }) => void): void;
  postMessage(reply: Reply): void;
};

const tell = (reply: Reply): void => self.postMessage(reply);

self.addEventListener("message", ({ data }) => {
  run(data, tell).then(
    (results) => tell({ kind: "done", results }),
    (error: unknown) => tell({ kind: "failed", message: describe(error) }),
  );
});
