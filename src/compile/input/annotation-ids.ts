import { isFields } from "./fields.ts";

/** The number that an id's last digits spell in hex. Any value will do for an id of another form. */
function numberIn(id: string): number {
  let number = 0;
  for (let at = Math.max(0, id.length - 7); at < id.length; at++) {
    const code = id.charCodeAt(at);
    number = (number << 4) | ((code < 97 ? code : code - 87) & 15);
  }
  return number;
}

/** The ids of the annotations read so far. One that ends in its own index, as ours do, needs no place in a set. */
export class AnnotationIds {
  readonly #annotations: readonly unknown[];
  readonly #irregular = new Set<string>();
  size = 0;

  constructor(annotations: readonly unknown[]) {
    this.#annotations = annotations;
  }

  has(id: string): boolean {
    const index = numberIn(id);
    const annotation = index < this.size ? this.#annotations[index] : undefined;
    return (isFields(annotation) && annotation.id === id) || (this.#irregular.size > 0 && this.#irregular.has(id));
  }

  /** For each annotation in turn. False if the id is taken. */
  add(id: string): boolean {
    if (this.has(id)) return false;
    if (numberIn(id) !== this.size) this.#irregular.add(id);
    this.size++;
    return true;
  }
}
