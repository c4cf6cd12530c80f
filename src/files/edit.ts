import type { Change, Edit, Tally } from '../formats/rewriter.ts';
import { type Replacement, type ReplaceOptions, replaceHistory } from './replace.ts';
import { rewriteInput } from './rewrite.ts';

/** Applies one of histx's own edits in place. `changes` are those of the attempt that counted. */
export async function editHistory(
  path: string,
  options: ReplaceOptions,
  edit: Edit,
): Promise<Replacement<Tally> & { changes: Change[] }> {
  let changes: Change[] = [];
  const replacement = await replaceHistory(path, options, (input, write) => {
    changes = [];
    return rewriteInput(input, edit, write, { onChange: (change) => changes.push(change) });
  });
  return { ...replacement, changes };
}
