import { detach, type Entry } from '../formats/entry.ts';
import { listPrograms, listSubcommands } from '../syntax/programs.ts';
import type { Dialect } from '../syntax/tree.ts';
import { Calendar } from './calendar.ts';
import { DistinctTexts } from './distinct.ts';

export const GROUPINGS = [
  'program',
  'first-word',
  'subcommand',
  'line',
  'hour',
  'weekday',
  'month',
  'cwd',
  'host',
] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface Row {
  key: string;
  count: number;
  /** How many of them ended with an exit code other than 0. */
  failed: number;
  /** 0 if none was dated. */
  last: number;
  lastIndex: number;
}

const KEYS_OF_TEXT: Partial<Record<Grouping, (text: string, dialect: Dialect) => string[]>> = {
  program: listPrograms,
  subcommand: listSubcommands,
  'first-word': (text) => /[^ \t\n]+/.exec(text) ?? [],
  line: (text) => [text],
};

/** Counts a stream of entries. Memory grows with the number of distinct commands, not with the history. */
export class Stats {
  readonly by: Grouping;
  readonly calendar = new Calendar();
  dialect: Dialect = 'sh';
  total = 0;
  withExit = 0;
  failed = 0;
  private readonly isByText: boolean;
  private readonly rows = new Map<string, Row>();
  /** The rows that one distinct command counts towards, so that the lexer sees each command once. */
  private readonly groups: Row[][] = [[]];
  private readonly groupNumbers = new Map<string, number>();
  private readonly commands = new DistinctTexts((text) => this.findGroup(text));

  constructor(by: Grouping) {
    this.by = by;
    this.isByText = by in KEYS_OF_TEXT;
  }

  get unique(): number {
    return this.commands.size;
  }

  add(entry: Entry): void {
    const { ts = 0, exit } = entry;
    const failed = exit === undefined || exit === 0 ? 0 : 1;
    this.total++;
    this.failed += failed;
    if (exit !== undefined) this.withExit++;
    if (ts > 0) this.calendar.add(ts);
    const group = this.groups[this.commands.get(entry.entry)] ?? [];
    for (const row of this.isByText ? group : this.findRows(entry)) {
      row.count++;
      row.failed += failed;
      row.lastIndex = this.total;
      if (ts > row.last) row.last = ts;
    }
  }

  /** The most frequent first, and among equals the most recent. */
  rank(): Row[] {
    return [...this.rows.values()].sort((a, b) => b.count - a.count || b.last - a.last || b.lastIndex - a.lastIndex);
  }

  private findGroup(text: string): number {
    const keys = KEYS_OF_TEXT[this.by]?.(text, this.dialect);
    if (keys === undefined) return 0;
    const name = keys.join('\0');
    let number = this.by === 'line' ? undefined : this.groupNumbers.get(name);
    if (number === undefined) {
      number = this.groups.push(keys.map((key) => this.findRow(key))) - 1;
      if (this.by !== 'line') this.groupNumbers.set(detach(name), number);
    }
    return number;
  }

  private findRows(entry: Entry): Row[] {
    const { by } = this;
    const key =
      by === 'cwd' || by === 'host' ? entry[by] : entry.ts === undefined ? undefined : this.calendar.nameLatest(by);
    return key === undefined ? [] : [this.findRow(key)];
  }

  private findRow(key: string): Row {
    let row = this.rows.get(key);
    if (row === undefined) {
      row = { key: detach(key), count: 0, failed: 0, last: 0, lastIndex: 0 };
      this.rows.set(row.key, row);
    }
    return row;
  }
}
