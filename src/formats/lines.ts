import { encodeText } from './charset.ts';
import { type Format, findLine, type Layout, matchLimits, newlineOf } from './format.ts';

interface LineRules {
  name: string;
  /** Both work on byte strings. */
  unescape: (line: string) => string;
  escape: (bytes: string) => string;
  limits: Record<string, RegExp>;
  /** A first line that marks the format. */
  signature?: string;
}

const LINE_START = /\n/g;
const COMMON_LIMITS = { 'empty text': /^$/, 'a NUL': /\0/ };

/** A format with no times, and one line for each entry. */
export function defineLineFormat(rules: LineRules): Format {
  const encode = (entry: string, newline: string, layout: Layout): string => {
    const line = rules.escape(encodeText(entry, layout).replaceAll('\0', '')).replaceAll('\n', newline);
    return newline === '\n' && line.endsWith('\r') ? `${line}\r` : line;
  };
  return {
    name: rules.name,
    holds: [],

    read(cursor) {
      const lineEnd = cursor.findLineEnd(cursor.start);
      if (lineEnd === -1) return 'more';
      cursor.end = cursor.afterLine(lineEnd);
      const line = cursor.text.slice(cursor.start, cursor.beforeCr(cursor.start, lineEnd));
      if (line === '' || line === rules.signature) return 'gap';
      cursor.entry = cursor.decode(rules.unescape(line));
      return 'entry';
    },

    write({ entry }, layout) {
      const line = encode(entry, newlineOf(layout), layout);
      return line === '' ? '' : line + newlineOf(layout);
    },

    rewrite(raw, before, after, layout) {
      if (after.entry === before.entry) return raw;
      const ending = /\r?\n$/.exec(raw.slice(-2))?.[0] ?? '';
      const line = encode(after.entry, ending || newlineOf(layout), layout);
      return line === '' ? '' : line + ending;
    },

    findLimits: ({ entry }) => matchLimits(entry, { ...COMMON_LIMITS, ...rules.limits }),
    findRecordStart: (text, from) => findLine(text, from, LINE_START),
  };
}
