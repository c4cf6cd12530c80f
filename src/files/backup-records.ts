import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parseObject } from '../formats/json-object.ts';
import { hashFile } from './digest.ts';
import { stateHome } from './environment.ts';
import { saveFile } from './staged-file.ts';
import { tryOrSkip } from './system-errors.ts';

export const RECORD_VERSION = 1;
const KEPT_PER_FILE = 10;

export interface Counts {
  read: number;
  removed: number;
  changed: number;
  added?: number;
}

/** What is stored about a backup. docs/stored-formats.md describes it. */
export interface BackupRecord {
  version: typeof RECORD_VERSION;
  id: string;
  /** `undo` is what an undo replaced. `found` is an older FILE.bak that histx did not make. */
  kind: 'edit' | 'undo' | 'found';
  /** The history's real path. */
  file: string;
  /** Epoch milliseconds. */
  time: number;
  format: string;
  encoding?: string | undefined;
  counts?: Counts;
  /** Without `path`, the backup is ID.bak beside the record. */
  backup: { path?: string | undefined; size: number; sha256: string };
  result?: { size: number; sha256: string; fingerprints: string; isPartial: boolean };
  /** The result's temporary name. While a file of that name exists, the edit has not happened. */
  staged?: string;
  isUndone?: boolean;
}

export function folderFor(file: string): string {
  const key = createHash('sha256').update(file).digest('hex').slice(0, 12);
  return stateHome('histx/backups', `${basename(file).replace(/^\./, '').slice(0, 40)}-${key}`);
}

export const newRecordId = (time: number): string =>
  `${new Date(time).toISOString().replace(/[-:]|\.\d+/g, '')}-${randomBytes(3).toString('hex')}`;
export const recordPath = ({ file, id }: Pick<BackupRecord, 'file' | 'id'>): string =>
  join(folderFor(file), `${id}.json`);
export const storedBackupPath = ({ file, id }: Pick<BackupRecord, 'file' | 'id'>): string =>
  join(folderFor(file), `${id}.bak`);
export const backupPath = (record: BackupRecord): string => record.backup.path ?? storedBackupPath(record);
export const serializeRecord = (record: BackupRecord): string => `${JSON.stringify(record)}\n`;
export const saveRecord = (record: BackupRecord): Promise<void> =>
  saveFile(recordPath(record), serializeRecord(record));
export const isBackupIntact = (record: BackupRecord): boolean => hashFile(backupPath(record)) === record.backup.sha256;

/** The name under which a history's backups are kept, even if it has been deleted. */
export function realPathOf(path: string): string {
  return (
    tryOrSkip(() => realpathSync(path)) ??
    join(tryOrSkip(() => realpathSync(dirname(path))) ?? resolve(dirname(path)), basename(path))
  );
}

export function listBackupFolders(file?: string): string[] {
  const root = stateHome('histx/backups');
  return file === undefined
    ? (tryOrSkip(() => readdirSync(root)) ?? []).map((name) => join(root, name))
    : [folderFor(realPathOf(file))];
}

/** The records of one history or of all, oldest first. */
export function listRecords(file?: string): BackupRecord[] {
  const paths = listBackupFolders(file).flatMap((folder) =>
    (tryOrSkip(() => readdirSync(folder)) ?? []).map((name) => join(folder, name)),
  );
  return paths
    .filter((path) => path.endsWith('.json'))
    .flatMap((path) => readRecord(path) ?? [])
    .sort((a, b) => a.time - b.time);
}

export function isUndoable(record: BackupRecord): boolean {
  return record.kind === 'edit' && !record.isUndone && !existsSync(record.staged ?? '');
}

/** Removes a record and its backup. A FILE.bak that is no longer the one that histx made is left alone. */
export function deleteRecord(record: BackupRecord): void {
  if (record.backup.path !== undefined && isBackupIntact(record)) rmSync(record.backup.path);
  rmSync(storedBackupPath(record), { force: true });
  rmSync(recordPath(record), { force: true });
}

export function rotateBackups(file: string): void {
  const stored = listRecords(file).filter(({ kind, backup }) => kind !== 'found' && backup.path === undefined);
  for (const record of stored.slice(0, -KEPT_PER_FILE)) deleteRecord(record);
}

function readRecord(path: string): BackupRecord | undefined {
  const object = parseObject(tryOrSkip(() => readFileSync(path, 'utf8')) ?? '');
  const isRecord =
    object?.version === RECORD_VERSION && typeof object.file === 'string' && typeof object.backup === 'object';
  return isRecord ? (object as unknown as BackupRecord) : undefined;
}
