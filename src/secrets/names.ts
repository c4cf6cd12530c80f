/** What a name says of its value: `password` takes any text, `token` any but a name, `key` only a random one. */
export type NameKind = 'password' | 'token' | 'key';

const PASSWORD =
  /(?:passwords?|passwort|passwd|passphrase|passcode|pass|pwd|psk)$|^(?:pw|pin|masterauth)$|^(?:root|bind|admin|user|db)pw$/;
const TOKEN = /(?:secret|token|(?:api|access|secret|auth|app|license|master)key)$|^(?:pat|bearer|jwt|otp|totp)$/;
const KEY =
  /^(?:key|auth|authorization|creds?|credentials?|session|sessionid|cookie|sig|signature|salt|seed|mnemonic|webhook|appid)$|sess(?:ion)?id$/;
const NOT_A_PASSWORD =
  /^(?:by|com|multi|low|high|band|all|sur|over|under|tres|first|second|last|one|two|single|go|sub|proxy|fastcgi|uwsgi)pass$|askpass$|^oldpwd$|^nopass/;
const SECRET_KEYS =
  /^(?:api|secret|access|auth|license|licence|master|encryption|encrypt|account|app|application|client|admin|subscription|shared|storage|private|service|consumer|unseal|ingest|write|activation|preshared|hmac)$/;
const NOT_A_SECRET =
  /^(?:no|not|ask|prompt|use|show|hide|print|skip|allow|require|enable|disabled?|without|empty|expire|has|is|gen|generate|random|check|force|ignore|save|get|list|revoke|reset|change|min|max|num|hashed)$/;
const NOT_A_SECRET_KEY =
  /^(?:public|pub|publishable|ssh|gpg|pgp|host|sort|partition|primary|foreign|cache|idempotency|object|s3|kms|recv|sign|edit|delete|default|local|signing|project|routing|row|hash|next|page|continuation|pagination|starting|sync|eos|bos|pad|unk|sep|mask|stop|tls|pull)$/;
const TRAILING =
  /^(?:\d+|prod|production|dev|staging|stage|test|live|local|value|base|b64|base64|hex|raw|string|plain|plaintext|new|old|confirm|confirmation|v\d)$/;

/** Judges the name of a flag, variable, field or header. The last word decides: `PASSWORD_FILE` is a file. */
export function classifyName(name: string): NameKind | undefined {
  if (name.length > 100 || name === 'PWD' || !NAME_HINT.test(name)) return undefined;
  const words =
    name
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  while (words.length > 1 && TRAILING.test(words.at(-1) ?? '')) words.pop();
  const last = (words.at(-1) ?? '').replace(/\d+$/, '');
  const before = words.at(-2) ?? '';
  if (NOT_A_SECRET.test(before) || (words.length > 2 && /^(?:no|ask|prompt|use|skip)$/.test(words[0] ?? '')))
    return undefined;
  if (PASSWORD.test(last))
    return NOT_A_PASSWORD.test(last) || NOT_A_PASSWORD.test(before + last) ? undefined : 'password';
  // Vault's AppRole password; elsewhere it names a stored secret, which does not look random.
  if (before === 'secret' && last === 'id') return 'key';
  if (NOT_A_SECRET_KEY.test(before) && !(before === 'signing' && last !== 'key')) return undefined;
  if (TOKEN.test(last) || (last === 'key' && SECRET_KEYS.test(before))) return 'token';
  return KEY.test(last) ? 'key' : undefined;
}

/** Every name that `classifyName` accepts has one of these in it. */
export const NAME_HINT =
  /pass|assword|pw|psk|pin|secret|token|key|auth|pat|bearer|jwt|otp|cred|sess|cookie|sig|salt|seed|mnemonic|webhook|appid/i;
