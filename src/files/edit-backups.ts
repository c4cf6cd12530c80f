import { existsSync, statSync } from 'node:fs';
import type { Change, Edit } from '../formats/rewriter.ts';
import { type BackupRecord, backupPath, isBackupIntact, saveRecord } from './backup-records.ts';
import { hashFile } from './digest.ts';
import { editHistory } from './edit.ts';
import { fingerprint, packFingerprints, unpackFingerprints } from './fingerprints.ts';

/**
 * Applies an edit to a backup, with no further backup, and keeps its record true so that undo still works.
 * `otherChanges` are what the same edit did to the history itself. Resolves to whether the backup changed.
 */
export async function editBackup(record: BackupRecord, edit: Edit, otherChanges: Change[]): Promise<boolean> {
  const path = backupPath(record);
  if (!existsSync(path)) return false;
  const wasIntact = isBackupIntact(record);
  const options = { format: record.format, encoding: record.encoding, backup: false, force: true };
  const { isWritten, changes: ownChanges } = await editHistory(path, options, edit);
  const changes = [...otherChanges, ...ownChanges];
  if (changes.length === 0) return false;

  const backup = wasIntact
    ? { ...record.backup, size: statSync(path).size, sha256: hashFile(path) ?? '' }
    : record.backup;
  const result = record.result && {
    ...record.result,
    fingerprints: followChanges(record.result.fingerprints, changes),
  };
  await saveRecord({ ...record, backup, result });
  return isWritten;
}

function followChanges(packed: string, changes: Change[]): string {
  const successors = new Map(
    changes.map(({ before, after }) => [fingerprint(before).hash, after && fingerprint(after).hash]),
  );
  const prints = unpackFingerprints(packed).flatMap((print) => {
    const hash = successors.has(print.hash) ? successors.get(print.hash) : print.hash;
    return hash === undefined ? [] : { ...print, hash };
  });
  return packFingerprints(prints);
}
