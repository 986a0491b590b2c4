import { runFromBytes, toNorms } from "elementary-assertions/browser";
import modelUrl from "elementary-assertions/model?url";

const model = fetch(modelUrl).then((response) => response.arrayBuffer());

async function normsOf(file) {
  return toNorms(await runFromBytes(await file.arrayBuffer(), { name: file.name, model: await model }));
}

addEventListener("message", ({ data: file }) => {
  normsOf(file).then(
    (norms) => postMessage({ norms }),
    (error) => postMessage({ error: error.message }),
  );
});
