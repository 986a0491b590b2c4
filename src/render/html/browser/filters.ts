import type { ItemData } from "../report-data.ts";
import type { Change, State } from "./address.ts";

type Field = HTMLInputElement | HTMLSelectElement;

const isCheckbox = (field: Field): field is HTMLInputElement => field.type === "checkbox";

/** A list's form. Each field has its name in the address; all but the search and the order name a facet. */
export class Filters {
  readonly form: HTMLFormElement;
  readonly #fields: Field[];

  constructor(form: HTMLFormElement) {
    this.form = form;
    this.#fields = [...form.querySelectorAll<Field>("input, select")];
  }

  /** What the fields hold. */
  read(): Change {
    return Object.fromEntries(
      this.#fields.map((field) => [field.name, isCheckbox(field) && !field.checked ? "" : field.value]),
    );
  }

  write(state: State): void {
    for (const field of this.#fields) {
      const value = state.get(field.name) ?? "";
      if (isCheckbox(field)) field.checked = value !== "";
      else if (field.value !== value) field.value = value;
      // An address that was made for another version of the text may name a party that this one lacks.
      if (field instanceof HTMLSelectElement && field.selectedIndex < 0)
        field.add(new Option(value, value, false, true));
      field.classList.toggle("set", value !== "" && field.name !== "order");
    }
  }

  cleared(): Change {
    return Object.fromEntries(this.#set().map(({ name }) => [name, ""]));
  }

  /** In words: "Party: Tenant", "Flagged". */
  names(): string[] {
    return this.#set().map((field) => {
      if (isCheckbox(field)) return field.parentElement?.textContent.trim() ?? "";
      return `${field.getAttribute("aria-label")}: ${field.name === "q" ? `“${field.value.trim()}”` : field.value}`;
    });
  }

  /** A test of the facets as they are set now. */
  test(...except: string[]): (item: ItemData) => boolean {
    const wanted = this.#set()
      .filter(({ name }) => name !== "q" && !except.includes(name))
      .map(({ name, value }) => [name, value] as const);
    return ({ facets }) => wanted.every(([name, value]) => facets[name]?.includes(value));
  }

  #set(): Field[] {
    return this.#fields.filter(
      (field) => field.name !== "order" && (isCheckbox(field) ? field.checked : field.value.trim() !== ""),
    );
  }
}
