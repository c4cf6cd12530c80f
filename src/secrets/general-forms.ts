import { FORM_RULES, TEXT_RULES } from './general-rules.ts';
import { type Invocation, type Matches, spanOf, splitLines, toProgramName } from './invocation.ts';
import { classifyName } from './names.ts';
import { PROMPTING_PROGRAMS } from './program-rules.ts';
import { isKnownProgram } from './programs.ts';
import { looksRandom } from './values.ts';
import { type View, viewSlice } from './view.ts';

const FLAG = /^--?[A-Za-z][\w.-]+$/;
const WINDOWS_FLAG = /^[/-]([A-Za-z][\w-]{1,40}):(?!\/\/)/;
const SETTING_VERB = /^(?:set|setenv|setx|config|configure|put|add|write|modify|mod|set-env|config:set|config-set)$/i;
const STDIN_FLAG =
  /^--?(?:[\w-]*(?:pass|token|secret|key)[\w-]*-stdin|stdin-?pass\w*|with-token|with-api-key|pass\w*-(?:fd|file)[= ](?:0|-|\/dev\/stdin))$|^-(?:pass|passin) stdin$/;
const PAIR_FLAG = /^--?(?:[\w-]*(?:auth|creds?|credentials?|login|userpass)|user|u)$/;
/** Their `-u` and `-p` are not a user and a password. */
const OTHER_USES_OF_P =
  /^(?:ssh|scp|sftp|rsync|git|cp|mv|mkdir|sudo|ps|top|lsof|journalctl|systemd-run|netstat|ss|nc|ncat|diff|patch|sort|tar|install|sqlmap|nmap|strace|read|nsenter|renice|pgrep|pidstat)$/;

/** The forms that take more than one word, for programs that no table knows. */
export function findWordForms(invocation: Invocation, matches: Matches): void {
  const { words } = invocation;
  const isPrompting = words.some(({ text }) => PROMPTING_PROGRAMS.has(toProgramName(text)));
  let verbAt = Number.NEGATIVE_INFINITY;
  for (const [index, word] of words.entries()) {
    const { text } = word;
    const next = words[index + 1];
    const windowsFlag = WINDOWS_FLAG.exec(text);
    const windowsKind = classifyName(windowsFlag?.[1] ?? '');
    if (windowsFlag && windowsKind && !/^(?:env|file)$/.test(text.slice(windowsFlag[0].length))) {
      matches.add(FORM_RULES.flag, word, { start: windowsFlag[0].length, end: text.length }, windowsKind);
    }
    if (next === undefined) break;
    if (SETTING_VERB.test(text)) verbAt = index;
    else if (text.startsWith('-')) {
      verbAt++;
      if (!next.text.startsWith('-') && !(isPrompting && text === '--password')) findFlagValue(text, next, matches);
    } else if (next.text === '=') addNamed(FORM_RULES.variable, text, words[index + 2], matches);
    else if (
      index - verbAt <= (/[\W_]|[a-z][A-Z]/.test(text) ? 3 : 1) &&
      !/=|^[~./]+\w+\//.test(text) &&
      !next.text.startsWith('-')
    ) {
      addNamed(
        /^(?:MYSQL|MARIADB)_/.test(text) ? FORM_RULES.mysqlVariable : FORM_RULES.setting,
        text,
        next,
        matches,
        index + 2 < words.length && !words[index + 2]?.text.match(/^[-/]/),
      );
    } else if (/^password$/i.test(text) && /^(?:user|username|login|ssid)$/i.test(words[index - 2]?.text ?? '')) {
      matches.add(FORM_RULES.setting, next, undefined, 'password');
    }
  }
  findNamedValue(words, matches);
  if (!isPrompting) findUserAndPassword(invocation, matches);
  if (words.some(({ text }, index) => STDIN_FLAG.test(text) || STDIN_FLAG.test(`${text} ${words[index + 1]?.text}`))) {
    for (const view of invocation.stdin) matches.add(FORM_RULES.stdin, view, splitLines(view)[0]);
  }
}

/** Applies the patterns. With `accepts`, only those that may span words, where it accepts their start. */
export function findTextForms(view: View, matches: Matches, accepts?: (start: number) => boolean): void {
  for (const rule of TEXT_RULES) {
    if (accepts !== undefined && !rule.spansWords) continue;
    const { pattern } = rule;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(view.text); match !== null; match = pattern.exec(view.text)) {
      const name = match.groups?.name;
      const kind = name === undefined ? rule.kind : classifyName(name);
      const span =
        spanOf(match, 'value') ?? spanOf(match, 'value1') ?? spanOf(match, 'value2') ?? spanOf(match, 'value3');
      if (span === undefined || accepts?.(match.index) === false) continue;
      if (name === undefined || kind !== undefined) matches.add(rule, view, span, kind);
      // The value of an ordinary field may be JSON in its turn.
      else pattern.lastIndex = span.start;
    }
  }
  const cookies = accepts === undefined ? /^(?:set-)?cookie: */i.exec(view.text) : null;
  if (cookies) findCookies(viewSlice(view, { start: cookies[0].length, end: view.text.length }), matches);
}

/** A guess: a word that looks generated, and is not hex as hashes and ids are. */
export function findRandomText(view: View, matches: Matches): void {
  if (
    /^[\w+=-]{24,200}$/.test(view.text) &&
    /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)[^=]*=*$/.test(view.text) &&
    looksRandom(view.text)
  ) {
    matches.add(FORM_RULES.random, view);
  }
}

function findFlagValue(flag: string, value: View, matches: Matches): void {
  if ((flag === '-b' || flag === '--cookie') && value.text.includes('=')) {
    findCookies(value, matches);
    return;
  }
  const pair = PAIR_FLAG.test(flag) ? /^[A-Za-z][\w.@-]*:(?!\/\/)/.exec(value.text) : null;
  const password = value.text.slice(pair?.[0].length);
  // After --user, `name:group` is as likely as `name:password`.
  if (pair && (!/^--?u/.test(flag) || /^(?=.*[A-Za-z])(?=.*[\dA-Z!@#%^&*]).{6}/.test(password.slice(0, 100)))) {
    matches.add(FORM_RULES.pair, value, { start: pair[0].length, end: value.text.length }, 'password');
  } else if (FLAG.test(flag)) {
    const start = value.text.startsWith('pass:') ? 'pass:'.length : 0;
    addNamed(FORM_RULES.flag, flag, viewSlice(value, { start, end: value.text.length }), matches);
  }
}

/** `isDoubtful` says that more operands follow, so that the word after the name may be a subcommand. */
function addNamed(
  rule: typeof FORM_RULES.flag,
  name: string,
  value: View | undefined,
  matches: Matches,
  isDoubtful = false,
): void {
  const kind = classifyName(name);
  if (kind === undefined || value === undefined || (isDoubtful && /^[a-z_-]+$/.test(value.text))) return;
  matches.add(rule, value, undefined, kind);
}

function findNamedValue(words: View[], matches: Matches): void {
  const valueAt = words.findIndex(({ text }) => /^--?(?:value|body|secret-value)$/i.test(text));
  const name =
    valueAt === -1
      ? undefined
      : words.find(({ text }) => /[\W_]|^[A-Z]/.test(text) && !text.startsWith('-') && classifyName(text));
  if (name !== undefined && name !== words[valueAt + 1])
    addNamed(FORM_RULES.namedValue, name.text, words[valueAt + 1], matches);
}

function findUserAndPassword({ program, words }: Invocation, matches: Matches): void {
  if (OTHER_USES_OF_P.test(program) || isKnownProgram(program)) return;
  const isUser = ({ text }: View, index: number): boolean =>
    text === 'login' ||
    (/^(?:-u|-U|--user|--username|--login|--email)$/.test(text) && !/:\/\/|,/.test(words[index + 1]?.text ?? ''));
  if (!words.some(isUser)) return;
  const candidates = words.filter((_, index) => /^-[pP]$/.test(words[index - 1]?.text ?? ''));
  // It is as often a port, a path, a project or a profile.
  for (const value of candidates.filter(({ text }) => text.length >= 6 && !/^-|^[\d.:,-]+(?:\/\w+)?$|\//.test(text))) {
    const isName = /^[a-z]+(?:[-_.][a-z]+)+\d?$|^[a-z]{1,8}\d?$/.test(value.text);
    matches.add({ ...FORM_RULES.userFlag, confidence: isName ? 'low' : 'high' }, value);
  }
}

function findCookies(view: View, matches: Matches): void {
  for (const cookie of view.text.matchAll(/(?<![^; ])([^=; ]+)=([^; ]+)/dg)) {
    const isSession = /sess|auth|token|sid$|jwt|login|remember/i.test(cookie[1] ?? '');
    matches.add(FORM_RULES.cookie, view, spanOf(cookie, 2), isSession ? 'password' : 'key');
  }
}
