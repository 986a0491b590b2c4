/** Every failure that input can cause. `code` is stable; `path` names the field or line at fault, where there is one. */
export class ElementaryAssertionsError extends Error {
  override name = "ElementaryAssertionsError";
  readonly code: string;
  readonly path: string | undefined;

  constructor(code: string, message: string, details: { path?: string; cause?: unknown } = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.path = details.path;
  }
}
