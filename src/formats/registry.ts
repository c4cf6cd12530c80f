import { HistxError } from '../errors.ts';
import { bash } from './bash.ts';
import { fish } from './fish.ts';
import type { Format } from './format.ts';
import { json } from './json.ts';
import { jsonl } from './jsonl.ts';
import { libedit } from './libedit.ts';
import { listing } from './listing.ts';
import { nushell } from './nushell.ts';
import { plain } from './plain.ts';
import { powershell } from './powershell.ts';
import { psql } from './psql.ts';
import { pxh } from './pxh.ts';
import { tcsh } from './tcsh.ts';
import { zsh } from './zsh.ts';

const FORMATS: Format[] = [bash, zsh, fish, jsonl, json, powershell, tcsh, libedit, psql, nushell, plain, listing, pxh];

export const READABLE_FORMATS = FORMATS.map(({ name }) => name);
/** `csv` is not in the list above, because its library cannot run in the sandbox. */
export const WRITABLE_FORMATS = [...FORMATS.filter(({ write }) => write).map(({ name }) => name), 'csv'];

export function findFormat(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name);
  if (format === undefined)
    throw new HistxError(`there is no format "${name}"`, `The formats are ${READABLE_FORMATS.join(', ')}.`);
  return format;
}
