import { FORM_RULES } from './general-rules.ts';
import type { Matches } from './invocation.ts';
import { classifyName } from './names.ts';
import { looksLikePassword } from './values.ts';
import type { View } from './view.ts';

const NAME_AND_EQUALS = /(?<![\w.-])(?:-D|--?)?([A-Za-z_][\w.[\]-]{0,100})==?/g;
const QUOTED_VALUE = /"(?:[^"\\\n]|\\.){0,5000}"|'[^'\n]{0,5000}'|\{[^{}\n]{1,200}\}(?=;|$)/y;
/** Where a value ends, by the character before its name. */
const ENDS: Record<string, RegExp> = {
  '?': /[&#\s"']|$/g,
  '&': /[&#\s"']|$/g,
  ';': /;|\n|$/g,
  ',': /,(?=[\w.-]{1,100}(?:[=,]|$))|\s|$/g,
};
const NEXT_FIELD = /[&,;] ?[A-Za-z_][\w. [\]-]{0,40}=(?!=|$)|[;&]$|,(?=(?:rw|ro|noauto|nofail)\b)|\n|\\n|$/g;
const NEXT_FIELD_OR_SPACE = new RegExp(`[\\s"']|;(?=\\s)|${NEXT_FIELD.source}`, 'g');
const SED_DELIMITER = /[/|#\s]|$/g;
const WORD_END = /$/g;

/**
 * Finds `NAME=VALUE` in a word: variables, flags, query and form fields, connection strings.
 * `isOneValue` says that white space in the word does not end the value.
 */
export function findAssignments(view: View, isOneValue: boolean, program: string, matches: Matches): void {
  const { text } = view;
  NAME_AND_EQUALS.lastIndex = 0;
  for (let match = NAME_AND_EQUALS.exec(text); match !== null; match = NAME_AND_EQUALS.exec(text)) {
    const name = match[1] ?? '';
    const kind = classifyName(name);
    if (kind === undefined || (program === 'alias' && match.index === 0)) continue;
    const start = NAME_AND_EQUALS.lastIndex;
    const before = text[match.index - 1];
    const isFlag = match[0].startsWith('-');
    const isVariable = !isFlag && (before === undefined || /^[A-Z][A-Z\d_]+$/.test(name));
    const isWhole = isOneValue && (before === undefined || before === '=');

    QUOTED_VALUE.lastIndex = start;
    const isQuoted = QUOTED_VALUE.test(text);
    let ends = ENDS[before ?? ''] ?? ENDS[text[match.index - 2] === ';' ? ';' : ''] ?? NEXT_FIELD_OR_SPACE;
    if (isWhole)
      ends =
        before === undefined && (isFlag || /^[A-Z\d_]+$/.test(name)) && !/,[A-Z_]+=/.test(text) ? WORD_END : NEXT_FIELD;
    if (program === 'sed') ends = SED_DELIMITER;
    ends.lastIndex = start;
    const span = isQuoted
      ? { start: start + 1, end: QUOTED_VALUE.lastIndex - 1 }
      : { start, end: ends.exec(text)?.index ?? start };
    NAME_AND_EQUALS.lastIndex = Math.max(start, span.end);
    // OpenSSL's way to say that a password is given in place.
    if (text.startsWith('pass:', span.start)) span.start += 'pass:'.length;

    const general = isFlag ? FORM_RULES.flag : isVariable ? FORM_RULES.variable : FORM_RULES.field;
    const isCredential = kind === 'key' && /auth|cred/i.test(name);
    const value = text.slice(span.start, Math.min(span.end, span.start + 300));
    const pair = isCredential ? /^[\w.@-]+(?::(?!\/\/)|\/(?=[^/]+$)(?<=^[a-z\d]+\/))/.exec(value) : null;
    if (pair) matches.add(FORM_RULES.pair, view, { start: span.start + pair[0].length, end: span.end }, 'password');
    else
      matches.add(
        /^(?:MYSQL|MARIADB)_/.test(name) ? FORM_RULES.mysqlVariable : general,
        view,
        span,
        isCredential && (looksLikePassword(value) || (isVariable && /^[A-Za-z]{10,}$/.test(value))) ? 'password' : kind,
      );
  }
}
