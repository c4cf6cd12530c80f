import { NAME_HINT } from './names.ts';
import { isKnownProgram } from './programs.ts';

const FORM_HINT = /@|identified|log-?in|sign-?in|unlock|basic|code=|api|EAP|user|community|email|\s-(?:[uU]|b\s)/is;
const RANDOM_RUN = /[\w+=-]{24}/;

/** A cheap test that no text fails in which a table or general form would find something, which spares most commands the lexer. */
export function mayHoldSecret(text: string): boolean {
  if (NAME_HINT.test(text) || FORM_HINT.test(text) || RANDOM_RUN.test(text)) return true;
  return text
    .toLowerCase()
    .replaceAll('.exe', '')
    .split(/[^\w.-]+/)
    .some(isKnownProgram);
}
