import { Repairer } from '../formats/repair.ts';
import { readStrings } from './byte-strings.ts';
import type { Input } from './input.ts';
import { type Outcome, type Replacement, type ReplaceOptions, replaceHistory } from './replace.ts';

export interface Repair extends Outcome {
  nulRuns: number;
  endedLines: number;
}

export function repairHistory(path: string, options: ReplaceOptions): Promise<Replacement<Repair>> {
  return replaceHistory(path, options, repairInput);
}

export async function repairInput(input: Input, write: (bytes: Buffer) => void): Promise<Repair> {
  const repairer = new Repairer(input.source);
  for await (const text of readStrings(input.chunks())) write(Buffer.from(repairer.push(text), 'latin1'));
  write(Buffer.from(repairer.finish(), 'latin1'));
  const { nulRuns, endedLines } = repairer;
  return { read: 0, removed: 0, changed: 0, nulRuns, endedLines, isChanged: nulRuns + endedLines > 0 };
}
