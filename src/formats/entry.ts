/** One command of a history. */
export interface HistoryEntry {
  /** The command as typed. A byte that is not UTF-8 is U+DC00 + byte. */
  entry: string;
  /** When it started, in epoch seconds. */
  ts?: number | undefined;
  /** How long it ran, in seconds. */
  duration?: number | undefined;
  cwd?: string | undefined;
  exit?: number | undefined;
  host?: string | undefined;
  user?: string | undefined;
  session?: string | undefined;
}

/** An entry with the JSON fields that histx does not know, which travel with it. */
export interface Entry extends HistoryEntry {
  extra?: Record<string, unknown> | undefined;
}

export const DETAIL_FIELDS = ['ts', 'duration', 'cwd', 'exit', 'host', 'user', 'session'] as const;
export type DetailField = (typeof DETAIL_FIELDS)[number];

/** A copy with only the fields that are there. Readers reuse one object, so whatever is kept must be copied. */
export function copyEntry(source: Entry): Entry {
  const copy: Entry = { entry: source.entry };
  if (source.ts !== undefined) copy.ts = source.ts;
  if (source.duration !== undefined) copy.duration = source.duration;
  if (source.cwd !== undefined) copy.cwd = source.cwd;
  if (source.exit !== undefined) copy.exit = source.exit;
  if (source.host !== undefined) copy.host = source.host;
  if (source.user !== undefined) copy.user = source.user;
  if (source.session !== undefined) copy.session = source.session;
  if (source.extra !== undefined) copy.extra = source.extra;
  return copy;
}
