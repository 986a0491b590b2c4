/** What Vitest and Jest expect of a matcher. The message explains a failure, with or without `.not`. */
export interface Verdict {
  pass: boolean;
  message: () => string;
}
