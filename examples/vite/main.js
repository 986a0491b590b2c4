// A worker compiles, so that the page stays responsive on a long document.
const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
const [input, status, list] = ["input", "p", "ul"].map((tag) => document.querySelector(tag));

input.addEventListener("change", () => {
  const [file] = input.files;
  if (!file) return;
  status.textContent = `Reading ${file.name}`;
  worker.postMessage(file);
});

function itemOf({ party, force, action, conditions, exceptions, times }) {
  const who = party.map(({ text }) => text).join(", ");
  const limits = [...conditions, ...exceptions, ...times].map(({ text }) => text);
  const item = document.createElement("li");
  item.textContent = [who, force, action.text, ...limits].join(" | ");
  return item;
}

worker.addEventListener("message", ({ data: { norms, error } }) => {
  // PDF.js posts messages of its own.
  if (!norms && !error) return;
  status.textContent = error ?? `Norms: ${norms.length}`;
  list.replaceChildren(...(norms ?? []).map(itemOf));
});
