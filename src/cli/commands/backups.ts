import { existsSync, rmSync } from 'node:fs';
import {
  type BackupRecord,
  backupPath,
  deleteRecord,
  listBackupFolders,
  listRecords,
} from '../../files/backup-records.ts';
import { clearLeftovers } from '../../files/leftovers.ts';
import { colors } from '../colors.ts';
import type { Command } from '../command.ts';
import { formatDateTime } from '../dates.ts';
import { describeCounts } from '../editing.ts';
import { JSON_FLAG, LOG, YES } from '../flags.ts';
import { chooseFiles } from '../inputs.ts';
import { notify, showable, writeJson, writeText } from '../output.ts';
import { confirm } from '../prompt.ts';
import { plural } from '../terminal.ts';

export const command: Command<{ purge?: boolean; yes?: boolean; json?: boolean; log?: boolean }> = {
  summary: 'list the backups, or delete them',
  operands: '[FILE]',
  examples: [['histx backups --purge ~/.bash_history', 'after a redaction']],
  flags: [{ flags: '--purge', description: 'delete them, those made by -iSUFFIX too' }, YES, JSON_FLAG, LOG],

  async run(files, options) {
    const file = options.log ? chooseFiles(files, options, 'write')[0] : files[0];
    const records = listRecords(file);
    if (options.json) writeJson(records.map(toJson));
    else if (!options.purge || !options.yes) writeText(render(records));
    if (records.length === 0) notify(`there are no backups${file === undefined ? '' : ` of ${file}`}`);
    if (!options.purge) return;

    if (
      records.length > 0 &&
      !options.yes &&
      !(await confirm(`Delete ${plural(records.length, 'backup')} for good?`))
    ) {
      notify('nothing was deleted');
      return;
    }
    for (const path of new Set([...records.map((record) => record.file), ...files])) await clearLeftovers(path);
    for (const record of records) deleteRecord(record);
    for (const folder of listBackupFolders(file)) rmSync(folder, { recursive: true, force: true });
    const altered = new Set(records.map(backupPath).filter(existsSync));
    for (const path of altered) notify(`left ${path}, which is no longer the backup that histx made`);
    if (records.length > 0) notify(`deleted ${plural(records.length - altered.size, 'backup')}`);
  },
};

function toJson(record: BackupRecord): object {
  const { file, time, kind, counts, isUndone = false } = record;
  return { file, time: Math.floor(time / 1000), kind, ...counts, path: backupPath(record), undone: isUndone };
}

function render(records: BackupRecord[]): string {
  const renderRecord = (record: BackupRecord): string => {
    const { kind, counts, isUndone } = record;
    const what =
      kind === 'edit' && counts
        ? describeCounts(counts)
        : kind === 'undo'
          ? 'before an undo'
          : 'an older backup, not made by histx';
    const state = existsSync(backupPath(record)) ? (isUndone ? ' (undone)' : '') : ' (gone)';
    return `  ${formatDateTime(record.time / 1000)}  ${what}${state}  ${colors.dim(showable(backupPath(record)))}\n`;
  };
  const files = [...new Set(records.map(({ file }) => file))];
  return files
    .map(
      (file) =>
        `${colors.bold(showable(file))}\n${records
          .filter((record) => record.file === file)
          .map(renderRecord)
          .join('')}`,
    )
    .join('');
}
