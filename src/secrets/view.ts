import type { Span, Word, WordPart } from '../syntax/tree.ts';

/** In a view these private characters stand for a variable's `$`, and for each character of a substitution. */
export const VARIABLE = '\ue000';
export const SUBSTITUTION = '\ue001';

/** Text as a program would get it, which knows where its characters were typed. */
export interface View {
  text: string;
  /** Where the characters from `start` to `end` stand in the entry. */
  locate: (start: number, end: number) => Span[];
}

export const viewEntry = (text: string): View => ({ text, locate: (start, end) => [{ start, end }] });

export function viewSlice(outer: View, { start, end }: Span): View {
  return { text: outer.text.slice(start, end), locate: (from, to) => outer.locate(start + from, start + to) };
}

export function viewWord(outer: View, word: Word): View {
  const { parts } = word;
  if (parts === undefined) return viewSlice(outer, word);
  const offsets: number[] = [];
  let text = '';
  for (const part of parts) {
    offsets.push(text.length);
    text += part.isExpansion ? hideExpansion(part.value) : part.value;
  }
  return {
    text,
    locate: (start, end) =>
      locateInParts(parts, offsets, start, end).flatMap((span) => outer.locate(span.start, span.end)),
  };
}

function hideExpansion(typed: string): string {
  return /^\$[\w@*#?$!-]+$/.test(typed) ? VARIABLE + typed.slice(1) : SUBSTITUTION.repeat(typed.length);
}

/** Quote marks between the pieces stay where they are, so the quoting is still valid when the pieces are gone. */
function locateInParts(parts: WordPart[], offsets: number[], start: number, end: number): Span[] {
  const pieces: (Span & { quote: string })[] = [];
  for (let index = findPart(offsets, start); (offsets[index] ?? end) < end; index++) {
    const part = parts[index];
    const offset = offsets[index] ?? 0;
    if (part === undefined || part.value === '') continue;
    const isAsTyped = part.value.length === part.end - part.start;
    pieces.push({
      start: isAsTyped ? part.start + Math.max(0, start - offset) : part.start,
      end: isAsTyped ? Math.min(part.end, part.start + end - offset) : part.end,
      quote: part.quote,
    });
  }
  const [first, last] = [pieces[0], pieces.at(-1)];
  return first !== undefined && first.quote === last?.quote ? [{ start: first.start, end: last.end }] : pieces;
}

function findPart(offsets: number[], position: number): number {
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((offsets[middle] ?? 0) <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}
