import { NAME_HINT } from './names.ts';
import { isKnownProgram } from './programs.ts';
import { LONG_RUN } from './vendor-shapes.ts';

const FORM_HINT = /:.*@|@tcp|identified|login|basic|\s-[uUb]\s|--(?:user|email)/is;

/** A cheap test that no text with a secret fails, which spares most commands the lexer. */
export function mayHoldSecret(text: string): boolean {
  if (text.length > 1000 || NAME_HINT.test(text) || FORM_HINT.test(text) || LONG_RUN.test(text)) return true;
  return text
    .toLowerCase()
    .replaceAll('.exe', '')
    .split(/[^\w.-]+/)
    .some(isKnownProgram);
}
