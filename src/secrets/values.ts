import type { NameKind } from './names.ts';
import type { Confidence } from './rule.ts';
import { SUBSTITUTION, VARIABLE } from './view.ts';

const REFERENCE = new RegExp(
  [
    SUBSTITUTION,
    `^${VARIABLE}`,
    `${VARIABLE}(?:[A-Z_]{3}|[a-z]+_)`,
    // Left for another program to expand.
    String.raw`^\$(?:[A-Z_][A-Z_\d]*|[a-z]+_[a-z_]+|env:\w+|\d)$|^\$\(.*\)$|\$\{[\w{ ]|^\{\{|\{\{.*\}\}|^%\w+%$|^%[sdq]$|^\{\w*\}$`,
    String.raw`^(?:env|file|fd|cmd|op|vault|ref\+\w+|secretref|arn|keyring):|^(?:os\.environ|os\.getenv|process\.env|ENV\[|getenv|var\.|Read-Host|Get-)`,
  ].join('|'),
);
const PLACEHOLDER = /^(?:\*+|\.{3}|…|[xX]{3,}|-|<[^<>]*>?|\[[A-Za-z_ ]+\])$|^your[-_ ]|[-_]here$/i;
// As in manuals: the word says what goes there. `password` and `secret` are left out, since people do use them.
const DESCRIPTION = /^(?:community|value|message|hash)$|^[a-z]+_(?:pin|label|name|id|file|value)$|,\.{3}$/i;
const HASH =
  /^\$(?:[1256y]|2[abxy]|apr1|argon2\w*|pbkdf2[\w-]*)\$|^\{S?(?:SHA|MD5|CRYPT)\w*\}|^\*[\dA-F]{40}$|^md5[\da-f]{32}$|^sha\d+:/;
const PATH = /^(?:~|\.{1,2})?\/[\w.@ /*-]*$|^[A-Za-z]:\\|^\.\\|(?:^|\/)path[/\\]to|^@(?:-$|[\w~.-]*[/.][\w./-]+$)/;
const FILE_NAME =
  /^[\w./@-]+\.(?:txt|pem|key|crt|pub|json|ya?ml|env|p12|pfx|jks|gpg|asc|conf|cfg|ini|toml|sh|py|log|csv|xml)$/;
const SETTING =
  /^(?:true|false|yes|no|on|off|null|nil|none|undefined|auto|prompt|ask|stdin|required|optional|enabled?|disabled?|string|env|file|digest|text|\d{1,3}|y|n)$/i;
const PATTERN = /\.[*+]\??(?:$|\W)|\[\^|\\[1wsSd]|\[\[:/;
const IDENTIFIER = /^[a-z]+(?:[-_./:][a-z]+)+[-_]?\d{0,2}$|^[A-Z]+(?:_[A-Z]+)+$|^[\w.-]+=[^=]|^https?:\/\/|^projects\//;

/** Whether a value stands for a secret that is kept elsewhere, or for none. */
export function isStandIn(value: string, mayBePath = true): boolean {
  if (value.trim() === '') return true;
  // The checks are for short values, and some would be slow on a long one.
  const sample = value.slice(0, 300);
  const isPath =
    mayBePath &&
    (PATH.test(sample) || FILE_NAME.test(sample)) &&
    !(value.length >= 32 && /^[^._ -]+$/.test(sample) && looksRandom(value));
  return isPath || REFERENCE.test(sample) || PLACEHOLDER.test(sample) || DESCRIPTION.test(sample) || HASH.test(sample);
}

/** How sure it is that the value of a name of this kind is a secret. */
export function judgeValue(value: string, kind: NameKind): Confidence | undefined {
  const sample = value.slice(0, 300);
  if (isStandIn(value) || SETTING.test(sample) || PATTERN.test(sample)) return undefined;
  if (kind === 'password') return 'high';
  if (kind === 'token') return value.length < 4 || IDENTIFIER.test(sample) ? 'low' : 'high';
  return looksRandom(value) && !/\.[a-z]\w{1,4}$/.test(sample) ? 'high' : undefined;
}

/** For places where a name is as likely: it is not a word, a number, a version, a host, an address or a path. */
export function looksLikePassword(value: string): boolean {
  if (
    value.length < 8 ||
    value.length > 300 ||
    /[\s,]|:\/\/|^[-\d.:]+$|^-|^[\w.-]+@[\w-]+\.[a-z]/.test(value) ||
    isStandIn(value)
  )
    return false;
  if (looksRandom(value)) return true;
  if (/[/=[]|^[a-z\d-]+(?:\.[a-z\d-]+)+(?::\d+)?$|^[a-z]+\d{0,2}(?:[-_:][a-z\d]+)+$|^[a-z]+\d$/.test(value))
    return false;
  return /[A-Za-z]/.test(value) && /\d|[!@#%^&*?]/.test(value);
}

/** Whether it was generated, going by how often it changes between letters, capitals and digits. */
export function looksRandom(value: string): boolean {
  const sample = value.slice(0, 300);
  if (sample.length < 16 || !/^[\w+/=%.~:|-]+$/.test(sample) || sample.includes('://')) return false;
  const runs = sample.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  const letters = runs.reduce((sum, run) => sum + run.length, 0);
  return letters >= 14 && letters / runs.length < 3.6 && /[A-Za-z]/.test(sample) && letters > sample.length * 0.8;
}
