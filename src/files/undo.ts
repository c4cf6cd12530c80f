import { existsSync } from 'node:fs';
import { HistxError } from '../errors.ts';
import { copyEntry, type Entry } from '../formats/entry.ts';
import type { Source } from '../formats/format.ts';
import { readAll } from '../formats/reader.ts';
import { findFormat } from '../formats/registry.ts';
import { Rewriter } from '../formats/rewriter.ts';
import * as records from './backup-records.ts';
import { hashChunks } from './digest.ts';
import { type Fingerprint, fingerprint, unpackFingerprints } from './fingerprints.ts';
import { type Input, openInput } from './input.ts';
import { clearLeftovers } from './leftovers.ts';
import { type Outcome, type Replacement, replaceHistory } from './replace.ts';
import { findTypedSince } from './typed-since.ts';

export interface Restoration extends Outcome {
  /** How many entries were typed since the edit, and kept. */
  kept: number;
  /** The file no longer started with the edit's result, so that those entries had to be recognized. */
  wasRewritten: boolean;
}

/** The edit that `histx undo` would revert, for one history or among all. */
export function findLastEdit(file?: string): records.BackupRecord {
  const undoable = records.listRecords(file).filter(records.isUndoable);
  // Scrubbing the backups leaves the scrub's own backup the same as its result, with nothing to undo.
  const record = undoable.findLast(({ backup, result }) => backup.sha256 !== result?.sha256) ?? undoable.at(-1);
  if (record === undefined) {
    throw new HistxError(
      `there is no edit${file === undefined ? '' : ` of ${file}`} to undo`,
      '`histx backups` lists what is kept.',
    );
  }
  if (!records.isBackupIntact(record)) {
    const path = records.backupPath(record);
    throw new HistxError(
      `cannot undo the last edit of ${record.file}: its backup ${path} ${existsSync(path) ? 'has been altered' : 'is gone'}`,
      'Nothing was changed. Older backups are listed by `histx backups`, and `histx merge --into` brings their entries back. For another history, name it: histx undo FILE.',
    );
  }
  return record;
}

export async function undoEdit(record: records.BackupRecord): Promise<Replacement<Restoration>> {
  await clearLeftovers(record.file);
  const options = { format: record.format, encoding: record.encoding, isUndo: true, create: true, force: true };
  const replacement = await replaceHistory(record.file, options, async (input, write) => {
    const { current, restored, ...facts } = await planUndo(record, input);
    write(Buffer.from(restored, 'latin1'));
    const read = listEntries(input.source, current).length;
    return { read, removed: 0, changed: 0, ...facts, isChanged: restored !== current, isLastEntryTouched: false };
  });
  // The history now holds all that the backup did. Were it kept, undoing would rotate out the backups still to come.
  if (record.backup.path === undefined) records.deleteRecord(record);
  else await records.saveRecord({ ...record, isUndone: true });
  return replacement;
}

/** The history's bytes now, and what they would be: the backup, then the entries typed since. */
export async function planUndo(
  record: records.BackupRecord,
  input: Input,
): Promise<{ current: string; restored: string } & Pick<Restoration, 'kept' | 'wasRewritten'>> {
  const backup = await openInput(records.backupPath(record), record);
  const before = await readWhole(backup).finally(backup.close);
  const current = await readWhole(input);
  const appended = findAppended(record, input, current);
  const since = appended ?? extractTypedSince(record, input.source, before, current);

  const rewriter = new Rewriter(backup.source, (entry) => entry);
  rewriter.push(before);
  // Bytes that finish the backup's last line must not be parted from it.
  const isSameLine = appended !== undefined && appended !== current && current.at(-appended.length - 1) !== '\n';
  if (since !== '' && !isSameLine && !(appended !== undefined && before.endsWith('\n')))
    rewriter.endInput(input.source);
  rewriter.push(since);
  rewriter.endInput();
  return {
    current,
    restored: rewriter.writer.take(),
    kept: listEntries(input.source, since).length,
    wasRewritten: appended === undefined,
  };
}

export function listEntries(source: Source, bytes: string): (Entry & { line: number })[] {
  const entries: (Entry & { line: number })[] = [];
  readAll(source, bytes, (reader) => entries.push({ ...copyEntry(reader), line: reader.line }));
  return entries;
}

/** What follows the edit's result, if the file still starts with it. */
function findAppended(
  { result, format }: records.BackupRecord,
  { encoding }: Input,
  current: string,
): string | undefined {
  if (result === undefined || encoding.transcoder !== undefined || findFormat(format).footer !== undefined)
    return undefined;
  const length = result.size - encoding.bom.length;
  const start = Buffer.from(current.slice(0, length), 'latin1');
  return hashChunks([encoding.bom, start]) === result.sha256 ? current.slice(length) : undefined;
}

function extractTypedSince(record: records.BackupRecord, source: Source, before: string, current: string): string {
  const printsOf = (bytes: string): Fingerprint[] => {
    const prints: Fingerprint[] = [];
    readAll(source, bytes, (reader) => prints.push(fingerprint(reader)));
    return prints;
  };
  const isNew = findTypedSince(printsOf(current), {
    before: printsOf(before),
    after: unpackFingerprints(record.result?.fingerprints ?? ''),
    isPartial: record.result?.isPartial ?? false,
  });
  const { header = '', footer = '' } = findFormat(source.format);
  let since = '';
  readAll(source, current, (reader) => {
    if (isNew[reader.index - 1]) since += reader.raw;
  });
  return since === '' ? '' : header + since + footer;
}

async function readWhole(input: Input): Promise<string> {
  let bytes = '';
  for await (const chunk of input.chunks()) bytes += chunk.toString('latin1');
  return bytes;
}
