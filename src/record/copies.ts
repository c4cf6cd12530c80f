import { existsSync } from 'node:fs';
import { type BackupRecord, backupPath, listRecords, realPathOf } from '../files/backup-records.ts';
import { findAllHistories } from '../files/discover.ts';
import type { ReadOptions } from '../files/read-options.ts';
import { logPath } from './log.ts';
import { LOG_FORMAT } from './log-entries.ts';
import { listSyncFiles } from './retract.ts';

/** A file that may hold history text. Backups and sync files have rules of their own for being changed. */
export interface Copy extends ReadOptions {
  path: string;
  kind: 'history' | 'log' | 'sync' | 'backup';
  record?: BackupRecord;
}

/** Every such file of the user's, each once. */
export async function listEveryCopy(): Promise<Copy[]> {
  return classifyCopies(
    [...(await findAllHistories()), logPath(), ...(await listSyncFiles()), ...listRecords().map(backupPath)].filter(
      existsSync,
    ),
  );
}

export async function classifyCopies(paths: string[]): Promise<Copy[]> {
  const records = new Map(listRecords().map((record) => [realPathOf(backupPath(record)), record]));
  const syncFiles = (await listSyncFiles()).map(realPathOf);
  const copies = new Map<string, Copy>();
  for (const path of paths) {
    const realPath = realPathOf(path);
    const record = records.get(realPath);
    if (copies.has(realPath)) continue;
    if (record !== undefined)
      copies.set(realPath, { path, kind: 'backup', record, format: record.format, encoding: record.encoding });
    else if (realPath === realPathOf(logPath())) copies.set(realPath, { path, kind: 'log', ...LOG_FORMAT });
    else
      copies.set(
        realPath,
        syncFiles.includes(realPath) ? { path, kind: 'sync', ...LOG_FORMAT } : { path, kind: 'history' },
      );
  }
  return [...copies.values()];
}
