// The ways in which a document arrives: dropped, chosen, pasted, or as a sample.
import { closest, find } from "../../render/html/browser/dom.ts";
import { embedded } from "./compile.ts";

const MARKDOWN = /^#{1,6} \S|^\|[- :|]+\|$|\*\*\S/m;

const pasted = (text: string): File => new File([text], `Pasted text.${MARKDOWN.test(text) ? "md" : "txt"}`);

const sample = (id: string, name: string): File => new File([embedded(id)], name);

/** The older of two files is taken for the earlier version. */
const byAge = (files: FileList | null | undefined): File[] =>
  [...(files ?? [])].sort((a, b) => a.lastModified - b.lastModified);

export function onClick(selector: string, act: () => void): void {
  find(selector, HTMLElement).addEventListener("click", act);
}

export function onChosen(buttonSelector: string, inputSelector: string, take: (files: File[]) => void): void {
  const input = find(inputSelector, HTMLInputElement);
  onClick(buttonSelector, () => input.click());
  input.addEventListener("change", () => {
    const files = byAge(input.files);
    // Or choosing the same file again would be no change.
    input.value = "";
    if (files.length > 0) take(files);
  });
}

function onDropped(take: (files: File[]) => void): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") === true;
  const light = (isOn: boolean): boolean => document.body.classList.toggle("dragging", isOn);
  addEventListener("dragover", (event) => light(hasFiles(event)) && event.preventDefault());
  addEventListener("dragleave", () => light(false));
  addEventListener("drop", (event) => {
    light(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    take(byAge(event.dataTransfer?.files));
  });
}

function onPasted(take: (files: File[]) => void): void {
  const field = find("#pasted", HTMLTextAreaElement);
  onClick("#read", () => take([pasted(field.value)]));
  addEventListener("paste", (event) => {
    if (closest(event, "input, textarea") || find("#start", HTMLElement).hidden) return;
    const [files, text] = [byAge(event.clipboardData?.files), event.clipboardData?.getData("text/plain") ?? ""];
    // With copied words, Word also offers a picture of them.
    const isWords = text.trim() !== "" && files.every(({ type }) => type.startsWith("image/"));
    if (isWords || files.length > 0) take(isWords ? [pasted(text)] : files);
  });
}

export function onDocuments(take: (files: File[]) => void): void {
  const first = (): File => sample("sample", "Sample agreement.md");
  onChosen("#choose", "#files", take);
  onDropped(take);
  onPasted(take);
  onClick("#try", () => take([first()]));
  onClick("#try-two", () => take([first(), sample("revised-sample", "Sample agreement, revised.md")]));
}
