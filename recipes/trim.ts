import type { Hist } from 'histx';

export const description = 'Remove white space around each command, and entries that are nothing else';

export default (h: Hist): void => {
  const start = h.entry.trimStart();
  const trimmed = start.trimEnd();
  // After an odd number of backslashes, the first space is part of the last word.
  let backslashes = 0;
  while (trimmed.at(-1 - backslashes) === '\\') backslashes++;
  if (trimmed === '') h.print = false;
  else h.entry = start.slice(0, trimmed.length + (backslashes % 2));
};
