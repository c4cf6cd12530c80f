import { HistxError } from '../errors.ts';
import { copyEntry, type Entry } from '../formats/entry.ts';
import type { HistoryReader } from '../formats/reader.ts';
import { AGE_HINT, parseAge } from '../query/age.ts';
import { findSecrets, redact } from '../secrets/find.ts';
import { splitWords } from '../syntax/lexer.ts';
import { dialectOf } from '../syntax/tree.ts';
import type { Hist } from './hist.ts';

// In seconds this is the year 5138; in milliseconds, 1973.
const MAX_TS = 1e11;

/** What stands behind the handles, out of a script's reach. */
export class RunState {
  reader: HistoryReader | undefined = undefined;
  /** How many entries the earlier inputs had. */
  indexBase = 0;
  args: Hist['args'] = {};
  print = true;
  /** `print` was set to false, which is not the same as `-n` having left it so. */
  isDropped = false;
  readonly now: number;

  constructor(now: number) {
    this.now = now;
  }
}

/** One object serves every entry. It is sealed, so that a misspelt handle throws. */
export class Handles implements Hist {
  entry = '';
  ts: number | undefined = undefined;
  duration: number | undefined = undefined;
  readonly #state: RunState;

  constructor(state: RunState) {
    this.#state = state;
    for (const helper of ['ago', 'redact', 'secrets', 'words'])
      Object.defineProperty(this, helper, { writable: false });
    Object.preventExtensions(this);
  }

  readonly ago: Hist['ago'] = (age) => {
    const seconds = typeof age === 'string' ? parseAge(age) : undefined;
    if (seconds === undefined) throw new HistxError(`cannot read ${JSON.stringify(age)} as an age`, AGE_HINT);
    return Math.floor(this.#state.now / 1000 - seconds);
  };
  readonly redact: Hist['redact'] = (text, options) => redact(expectText('redact', text), options);
  readonly secrets: Hist['secrets'] = (text, options) => findSecrets(expectText('secrets', text), options);
  readonly words: Hist['words'] = (text) => splitWords(expectText('words', text), dialectOf(this.format));

  get print(): boolean {
    return this.#state.print;
  }
  set print(value: boolean) {
    this.#state.print = Boolean(value);
    this.#state.isDropped = !value;
  }
  get index(): number {
    return this.#state.indexBase + (this.#state.reader?.index ?? 0);
  }
  get file(): string {
    return this.#state.reader?.source.name ?? '';
  }
  get format(): string {
    return this.#state.reader?.source.format ?? '';
  }
  get cwd(): string | undefined {
    return this.#state.reader?.cwd;
  }
  get exit(): number | undefined {
    return this.#state.reader?.exit;
  }
  get host(): string | undefined {
    return this.#state.reader?.host;
  }
  get user(): string | undefined {
    return this.#state.reader?.user;
  }
  get session(): string | undefined {
    return this.#state.reader?.session;
  }
  get args(): Hist['args'] {
    return this.#state.args;
  }
}

export function loadHandles(handles: Handles, { entry, ts, duration }: Entry): void {
  handles.entry = entry;
  handles.ts = ts;
  handles.duration = duration;
}

/** The entry that the handles now describe: `original` itself if they did not change. */
export function readHandles(handles: Handles, original: Entry): Entry {
  const { entry, ts, duration } = handles;
  if (entry === original.entry && ts === original.ts && duration === original.duration) return original;
  const changed = { ...copyEntry(original), entry };
  if (ts !== original.ts) changed.ts = checkTs(ts);
  if (duration !== original.duration) changed.duration = checkDuration(duration);
  return entry === original.entry && changed.ts === original.ts && changed.duration === original.duration
    ? original
    : changed;
}

/** Checks what a stage left and returned. `prefix` is how the script spells a handle: `h.` or nothing. */
export function checkStage(handles: Handles, result: unknown, prefix: string): void {
  if (typeof handles.entry !== 'string') {
    throw new HistxError(
      `entry must be a string, but it was set to ${describe(handles.entry)}`,
      `Assign text, as in ${prefix}entry = ${prefix}entry.trim(). To drop the entry, write ${prefix}print = false.`,
    );
  }
  if (result === undefined) return;
  // An arrow function returns the value of its assignment, which is no mistake.
  const isAssignment = prefix !== '' && (result === handles.entry || (result === false && !handles.print));
  if (result === false && !isAssignment)
    throw new HistxError('returning false does not drop an entry', `Write ${prefix}print = false instead.`);
  if (typeof result === 'string' && !isAssignment) {
    throw new HistxError('returning a string does not change an entry', `Assign it instead: ${prefix}entry = ...`);
  }
  refuseAsync(result);
}

export function refuseAsync(result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  throw new HistxError(
    'the function is async, but entries are handled one at a time, without waiting',
    'Remove `async` and `await`.',
  );
}

function checkTs(ts: unknown): number | undefined {
  if (ts === undefined || ts === null || ts === 0) return undefined;
  if (typeof ts !== 'number' || !(ts >= 1)) {
    const hint = Number.isNaN(ts)
      ? 'An undated entry has no ts to count with: test `ts !== undefined` first.'
      : 'From a Date: ts = Math.floor(date.getTime() / 1000).';
    throw new HistxError(`ts must be epoch seconds or undefined, but it was set to ${describe(ts)}`, hint);
  }
  if (ts >= MAX_TS)
    throw new HistxError(
      `ts is in seconds, but ${ts} looks like milliseconds`,
      'Divide it by 1000: ts = Math.floor(Date.now() / 1000).',
    );
  return Math.floor(ts);
}

function checkDuration(duration: unknown): number | undefined {
  if (duration === undefined || duration === null) return undefined;
  if (typeof duration === 'number' && duration >= 0 && duration < MAX_TS) return duration;
  throw new HistxError(
    `duration must be seconds or undefined, but it was set to ${describe(duration)}`,
    'Assign a number from 0 up.',
  );
}

function expectText(helper: string, text: unknown): string {
  if (typeof text === 'string') return text;
  throw new HistxError(`${helper}() takes a string, but was given ${describe(text)}`, `Write ${helper}(entry).`);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Date) return 'a Date';
  if (typeof value === 'string' || typeof value === 'function') return `a ${typeof value}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
