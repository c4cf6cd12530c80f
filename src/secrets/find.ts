import { remember } from '../syntax/remember.ts';
import type { Span } from '../syntax/tree.ts';
import { Matches } from './invocation.ts';
import { mayHoldSecret } from './prefilter.ts';
import { type Confidence, MASK, type Match } from './rule.ts';
import { findVendorShapes } from './vendor-shapes.ts';
import { viewEntry } from './view.ts';
import { walkCommands } from './walk.ts';

/** A secret's place in a text, as `text.slice(start, end)`. */
export interface Secret {
  rule: string;
  confidence: Confidence;
  start: number;
  end: number;
}

export interface SecretOptions {
  /** The least confidence that counts. The default is `high`. */
  confidence?: Confidence | 'all' | undefined;
  /** Only the rules whose names start with this. */
  only?: string | undefined;
}

export const CONFIDENCES = ['critical', 'high', 'low', 'all'] as const;
const RANKS = { critical: 0, high: 1, low: 2, all: 2 };
const MAX_ROUNDS = 3;
const MAX_REREAD_LENGTH = 1_000_000;
const NONE: readonly Match[] = [];

export function findSecrets(text: string, options?: SecretOptions): Secret[] {
  return findMatches(text, options).map(({ rule, pieces }) => ({
    rule: rule.name,
    confidence: rule.confidence,
    ...extentOf(pieces),
  }));
}

/** The text with each secret replaced by `mask`. Its quoting stays valid. */
export function redact(text: string, options?: SecretOptions, mask = MASK): string {
  let result = text;
  // Masking one secret can bring another into a form that a rule knows, and a second run must find nothing.
  for (let round = 0; round < (mask === MASK && text.length < MAX_REREAD_LENGTH ? MAX_ROUNDS : 1); round++) {
    const matches = findMatches(result, options);
    if (matches.length === 0) break;
    result = applyMask(result, matches, mask);
  }
  return result;
}

function applyMask(text: string, matches: readonly Match[], mask: string): string {
  let result = '';
  let copied = 0;
  for (const { pieces } of matches) {
    for (const [index, { start, end }] of pieces.entries()) {
      result += text.slice(copied, start) + (index === 0 ? mask : '');
      copied = end;
    }
  }
  return result + text.slice(copied);
}

/** In order, and without overlaps. */
function findMatches(text: string, options: SecretOptions | undefined): readonly Match[] {
  const all = findAll(text);
  return all === NONE ? NONE : selectMatches(all, options);
}

function selectMatches(all: readonly Match[], { confidence = 'high', only = '' }: SecretOptions = {}): Match[] {
  const wanted = all
    .filter(
      ({ rule, pieces }) =>
        RANKS[rule.confidence] <= RANKS[confidence] && rule.name.startsWith(only) && pieces.length > 0,
    )
    .map((match) => ({ ...match, ...extentOf(match.pieces) }))
    .sort((a, b) => a.start - b.start || b.end - a.end);

  const merged: typeof wanted = [];
  for (const match of wanted) {
    const last = merged.at(-1);
    if (last === undefined || match.start >= last.end) merged.push(match);
    else {
      if (RANKS[match.rule.confidence] < RANKS[last.rule.confidence]) last.rule = match.rule;
      if (match.end <= last.end) continue;
      const beyond = match.pieces
        .filter(({ end }) => end > last.end)
        .map(({ start, end }) => ({ start: Math.max(start, last.end), end }));
      last.pieces = last.pieces.concat(beyond);
      last.end = match.end;
    }
  }
  return merged;
}

const findAll = remember(65_536, (text): readonly Match[] => {
  const matches = new Matches();
  if (mayHoldSecret(text)) walkCommands(viewEntry(text), matches);
  const all = findVendorShapes(text).concat(matches.found);
  return all.length === 0 ? NONE : all;
});

function extentOf(pieces: Span[]): Span {
  return { start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0 };
}
