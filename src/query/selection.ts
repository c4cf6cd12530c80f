import type { Entry } from '../formats/entry.ts';
import { isInRange, isLimited, type TimeRange } from '../formats/time-range.ts';

/** Which entries a command reads. */
export interface Criteria extends TimeRange {
  cwd?: string[] | undefined;
  isFailed?: boolean | undefined;
  session?: string | undefined;
  host?: string | undefined;
}

export class Selection {
  readonly isAll: boolean;
  /** How many entries a time range left out for having no time. */
  undated = 0;
  private readonly criteria: Criteria;

  constructor(criteria: Criteria = {}) {
    this.criteria = criteria;
    this.isAll = Object.values(criteria).every((value) => value === undefined);
  }

  /** Whether it asks for what only the log has. */
  get needsDetails(): boolean {
    const { cwd, isFailed, session, host } = this.criteria;
    return [cwd, isFailed, session, host].some((value) => value !== undefined);
  }

  includes(entry: Entry): boolean {
    if (this.isAll) return true;
    const { criteria } = this;
    if (isLimited(criteria) && !isInRange(entry.ts, criteria)) {
      if (entry.ts === undefined) this.undated++;
      return false;
    }
    return (
      (criteria.cwd === undefined || criteria.cwd.includes(entry.cwd ?? '')) &&
      (!criteria.isFailed || (entry.exit ?? 0) !== 0) &&
      (criteria.session === undefined || criteria.session === entry.session) &&
      (criteria.host === undefined || criteria.host === entry.host)
    );
  }
}
