import { find } from "../../render/html/browser/dom.ts";
import type { Reply, Settings } from "../job.ts";
import { compile } from "./compile.ts";
import { onChosen, onClick, onDocuments } from "./sources.ts";
import { Viewer } from "./viewer.ts";

const busy = find("#busy", HTMLDialogElement);
const problem = find("#problem", HTMLDialogElement);
const viewer = new Viewer();

/** The files of what is shown, and of the last job. */
let [shown, tried]: [File[], File[]] = [[], []];
let cancel = (): void => {};

function settings(): Settings {
  const form = new FormData(find("#settings", HTMLFormElement));
  const valueOf = (name: string): string => (form.get(name) as string).trim();
  return {
    markup: valueOf("markup"),
    idColumn: valueOf("id-column"),
    textColumn: valueOf("text-column"),
    preset: valueOf("preset"),
  };
}

function showScreen(files: File[]): void {
  shown = files;
  find("#start", HTMLElement).hidden = files.length > 0;
  find("#work", HTMLElement).hidden = files.length === 0;
}

function complain(message: string): void {
  find("#message", HTMLElement).textContent = message;
  find("#adjust", HTMLElement).hidden = !/--(?:markup|id-column|text-column)/.test(message);
  problem.showModal();
}

function showProgress({ step, done = 0, total }: Extract<Reply, { kind: "progress" }>): void {
  const bar = find("progress", HTMLProgressElement, busy);
  find("#step", HTMLElement).textContent = step;
  find("#sentences", HTMLElement).textContent = total ? `${done} of ${total} sentences` : "";
  if (total) bar.value = done / total;
  else bar.removeAttribute("value");
}

function read(files: File[]): void {
  cancel();
  problem.close();
  if (files.length > 2) return complain(`That is ${files.length} files. Give one to read it, or two to compare them.`);
  tried = files;
  showProgress({ kind: "progress", step: "Starting" });
  if (!busy.open) busy.showModal();
  cancel = compile(files, settings(), (reply) => {
    if (reply.kind === "progress") return showProgress(reply);
    busy.close();
    if (reply.kind === "failed") return complain(reply.message);
    showScreen(files);
    viewer.open(reply.results);
  });
}

function goToStart(): void {
  showScreen([]);
  viewer.open([]);
  find("#choose", HTMLElement).focus();
}

onDocuments(read);
onChosen("#compare", "#later", (files) => read([...shown, ...files]));
onClick("#swap", () => read(shown.toReversed()));
onClick("#new", goToStart);
onClick("#save-register", () => viewer.saveRegister());
onClick("#save-page", () => viewer.savePage());
onClick("#again", () => read(tried));
onClick("#dismiss", () => problem.close());
onClick("#adjust", () => {
  problem.close();
  goToStart();
  find("#options", HTMLDetailsElement).open = true;
  find("#again", HTMLElement).hidden = false;
  find("#settings select", HTMLElement).focus();
});
onClick("#cancel", () => {
  cancel();
  busy.close();
});
busy.addEventListener("cancel", () => cancel());
