import { existsSync } from 'node:fs';
import type { BackupRecord } from '../../files/backup-records.ts';
import { openEmpty, openInput } from '../../files/input.ts';
import { findLastEdit, listEntries, planUndo, undoEdit } from '../../files/undo.ts';
import type { Entry } from '../../formats/entry.ts';
import type { Command } from '../command.ts';
import { formatDateTime } from '../dates.ts';
import { Diff, type Difference } from '../diff.ts';
import { editEach, reportEdit } from '../editing.ts';
import { DIFF, LOG } from '../flags.ts';
import { chooseFiles } from '../inputs.ts';
import { notify } from '../output.ts';
import { conceal } from '../redaction.ts';
import { plural } from '../terminal.ts';

export const command: Command<{ diff?: boolean; log?: boolean }> = {
  summary: 'revert the last edit, and keep the commands typed since',
  operands: '[FILE]',
  examples: [
    ['histx undo', 'the latest edit of any file; repeat to go further back'],
    ['histx undo --diff', 'what would come back'],
  ],
  flags: [DIFF, LOG],

  async run(files, options) {
    const record = findLastEdit(options.log ? chooseFiles(files, options, 'write')[0] : files[0]);
    const edit = `the edit of ${formatDateTime(record.time / 1000)}`;
    if (options.diff) {
      await preview(record);
      notify(`${record.file}: this would undo ${edit}; nothing written`);
      return 0;
    }
    return editEach([record.file], async (path) => {
      const replacement = await undoEdit(record);
      if (replacement.outcome.wasRewritten)
        notify(`${path} had been rewritten since; what that removed or changed is back too`);
      reportEdit(path, replacement, `undid ${edit}, and kept ${plural(replacement.outcome.kept, 'entry')} typed since`);
    });
  },
};

async function preview(record: BackupRecord): Promise<void> {
  const input = await (existsSync(record.file) ? openInput : openEmpty)(record.file, record);
  const { current, restored } = await planUndo(record, input);
  const [now, then] = [listEntries(input.source, current), listEntries(input.source, restored)];
  const differences: Difference[] = [
    ...subtract(now, then).map(({ line, ...before }) => ({ line, before })),
    ...subtract(then, now).map(({ line, ...after }) => ({ line, after })),
  ];
  const diff = new Diff({ conceal });
  for (const difference of differences.sort((a, b) => a.line - b.line)) diff.add(record.file, difference);
  diff.finish();
}

/** The entries that `others` lacks. Of several equal ones, the earliest. */
function subtract<Item extends Entry>(entries: Item[], others: Entry[]): Item[] {
  const keyOf = ({ ts, duration, entry }: Entry): string => `${ts} ${duration} ${entry}`;
  const counts = new Map<string, number>();
  for (const entry of others) counts.set(keyOf(entry), (counts.get(keyOf(entry)) ?? 0) + 1);
  const isLacking = (entry: Entry): boolean => {
    const count = counts.get(keyOf(entry)) ?? 0;
    counts.set(keyOf(entry), count - 1);
    return count <= 0;
  };
  return entries.toReversed().filter(isLacking).reverse();
}
