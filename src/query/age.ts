const DAY = 86_400;
const UNITS: [RegExp, number][] = [
  [/^s(?:ec(?:ond)?s?)?$/, 1],
  [/^m(?:in(?:ute)?s?)?$/, 60],
  [/^h(?:(?:ou)?rs?)?$/, 3600],
  [/^d(?:ays?)?$/, DAY],
  [/^w(?:(?:ee)?ks?)?$/, 7 * DAY],
  [/^(?:mos?|months?)$/, 30 * DAY],
  [/^y(?:(?:ea)?rs?)?$/, 365 * DAY],
];

export const AGE_HINT = 'Write a number and a unit: 90s, 15m (minutes), 12h, 30d, 2w, 6mo or 1y.';

/** The seconds in `30d`, `1h30m` or `2 weeks`. A capital M could mean months or minutes, and is neither. */
export function parseAge(text: string): number | undefined {
  if (!/^(?:\s*\d+(?:\.\d+)?\s*[a-z]+)+\s*$/i.test(text) || /\d\s*M\b/.test(text)) return undefined;
  let seconds = 0;
  for (const [, amount, unit = ''] of text.toLowerCase().matchAll(/([\d.]+)\s*([a-z]+)/g)) {
    const size = UNITS.find(([pattern]) => pattern.test(unit))?.[1];
    if (size === undefined) return undefined;
    seconds += Number(amount) * size;
  }
  return seconds;
}
