/** Epoch seconds. Both ends are included. */
export interface TimeRange {
  since?: number | undefined;
  until?: number | undefined;
}

export const isLimited = ({ since, until }: TimeRange): boolean => since !== undefined || until !== undefined;

export function isInRange(ts: number | undefined, { since = 0, until = Number.POSITIVE_INFINITY }: TimeRange): boolean {
  return ts !== undefined && ts >= since && Math.floor(ts) <= until;
}
