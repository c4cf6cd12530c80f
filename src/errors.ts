/** A failure that the user can act on. `hint` says how. */
export class HistxError extends Error {
  override name = 'HistxError';
  hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}
