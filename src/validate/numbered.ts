const ZERO = "0".charCodeAt(0);

/** 11 for "t12". For an id of another form, some number that the caller must not trust. */
function placeOf(id: string): number {
  let number = 0;
  for (let at = 1; at < id.length; at++) number = (number * 10 + id.charCodeAt(at) - ZERO) | 0;
  return number - 1;
}

/** Finds t1, t2, t3… by their place in the list, which costs far less than building and asking a Map. */
export class Numbered<T extends { id: string }> {
  readonly #items: readonly T[];

  private constructor(items: readonly T[]) {
    this.#items = items;
  }

  /** Undefined unless each id gives its own place. */
  static of<T extends { id: string }>(items: readonly T[]): Numbered<T> | undefined {
    return items.every((item, at) => placeOf(item.id) === at) ? new Numbered(items) : undefined;
  }

  get(id: string): T | undefined {
    const item = this.#items[placeOf(id)];
    return item?.id === id ? item : undefined;
  }

  has(id: string): boolean {
    return this.get(id) !== undefined;
  }
}
