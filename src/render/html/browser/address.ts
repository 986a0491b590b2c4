// The address holds the state: `view`, `at` (the chosen row), `pane`, and each filter by its name.
import { type View, VIEWS } from "../report-data.ts";

export type State = URLSearchParams;
/** An empty value takes the key out. */
export type Change = Record<string, string>;

export const viewOf = (state: State): View => VIEWS.find((view) => view === state.get("view")) ?? "register";

export class Address {
  state: State = new URLSearchParams(location.hash.slice(1));
  readonly #onChange: () => void;
  #gesture: string | undefined;

  constructor(onChange: () => void, signal: AbortSignal) {
    this.#onChange = onChange;
    const reread = (): void => {
      this.state = new URLSearchParams(location.hash.slice(1));
      this.#gesture = undefined;
      onChange();
    };
    addEventListener("popstate", reread, { signal });
  }

  /** Changes of one `gesture` in a row, such as typing, make one step of the history. */
  go(change: Change, gesture?: string): void {
    const before = String(this.state);
    for (const [key, value] of Object.entries(change)) {
      if (value === "") this.state.delete(key);
      else this.state.set(key, value);
    }
    if (String(this.state) !== before) {
      this.#record(gesture !== undefined && gesture === this.#gesture);
      this.#gesture = gesture;
    }
    this.#onChange();
  }

  #record(isSameStep: boolean): void {
    try {
      history[isSameStep ? "replaceState" : "pushState"](null, "", `#${String(this.state)}`);
    } catch {
      // A preview in a sandbox has no history, and Safari limits how often it changes. The page works without.
    }
  }
}
