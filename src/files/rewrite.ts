import { type Edit, type RewriteOptions, Rewriter, type Tally } from '../formats/rewriter.ts';
import type { Input } from './input.ts';

/** Applies an edit in this process, without a sandbox: for histx's own edits and for the library. */
export async function rewriteInput(
  input: Input,
  edit: Edit,
  write: (bytes: Buffer) => unknown,
  options?: RewriteOptions,
): Promise<Tally> {
  const rewriter = new Rewriter(input.source, edit, options);
  const flush = (): unknown => write(Buffer.from(rewriter.writer.take(), 'latin1'));
  for await (const chunk of input.chunks()) {
    rewriter.push(chunk.toString('latin1'));
    await flush();
  }
  rewriter.endInput();
  await flush();
  return rewriter.tally;
}
