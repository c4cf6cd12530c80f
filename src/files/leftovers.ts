import { unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { folderFor, listRecords, realPathOf, saveRecord } from './backup-records.ts';
import { listZshLocks } from './commit.ts';
import { breakIfStale, isAbandoned } from './lock.ts';
import { listLeftovers } from './staged-file.ts';
import { tryOrSkip } from './system-errors.ts';

/** Removes the temporary files and locks of runs that were killed. */
export async function clearLeftovers(path: string): Promise<void> {
  const realPath = realPathOf(path);
  const leftovers = [...new Set([dirname(realPath), realPathOf(dirname(path)), folderFor(realPath)])].flatMap(
    listLeftovers,
  );
  // An edit whose result never got its name did not happen, and must not be undone.
  const unfinished =
    leftovers.length === 0 ? [] : listRecords().filter(({ staged }) => leftovers.includes(staged ?? ''));
  for (const record of unfinished) await saveRecord({ ...record, isUndone: true });
  for (const leftover of leftovers) tryOrSkip(() => unlinkSync(leftover));
  for (const lock of [`${realPath}.histx-lock`, ...listZshLocks({ path, realPath })]) {
    if (isAbandoned(lock)) breakIfStale(lock);
  }
}
