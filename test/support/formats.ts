import { detectLayout } from '../../src/formats/detect.ts';
import { copyEntry } from '../../src/formats/entry.ts';
import { HistoryReader } from '../../src/formats/reader.ts';
import { findFormat } from '../../src/formats/registry.ts';
import { Rewriter } from '../../src/formats/rewriter.ts';
import { HistoryWriter } from '../../src/formats/writer.ts';

export const sourceOf = (format, bytes) => ({ name: 'h', format, layout: detectLayout(bytes) });

function split(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.slice(index * size, (index + 1) * size),
  );
}

export function read(format, bytes, chunkSize = 1 << 18, describe = copyEntry) {
  const reader = new HistoryReader(sourceOf(format, bytes));
  const entries = [];
  for (const chunk of [...split(bytes, chunkSize), undefined]) {
    if (chunk === undefined) reader.finish();
    else reader.feed(chunk);
    while (reader.next()) entries.push(describe(reader));
  }
  return entries;
}

/** `change` returns the fields to change, false to drop the entry, or nothing. */
export function rewrite(format, bytes, change, chunkSize = 1 << 18) {
  const edit = (reader) => {
    const fields = change(reader);
    return fields === undefined ? reader : fields === false ? undefined : { ...copyEntry(reader), ...fields };
  };
  const rewriter = new Rewriter(sourceOf(format, bytes), edit, { isStrict: true });
  for (const chunk of split(bytes, chunkSize)) rewriter.push(chunk);
  rewriter.endInput();
  return rewriter.writer.take();
}

/** The history, and the entries of it that the format could hold. */
export function write(name, entries) {
  const format = findFormat(name);
  const writer = new HistoryWriter(format, {});
  writer.addGap(format.header ?? '');
  if (entries[0]?.ts !== undefined) writer.layout.startsWithStamp = true;
  const held = entries.filter(
    (entry) =>
      writer.findNewLimits({ entry: 'x' }, { entry: entry.entry, ts: format.holds.length ? entry.ts : undefined })
        .length === 0,
  );
  for (const entry of held) writer.addEntry(entry);
  writer.addGap(format.footer ?? '');
  writer.finish();
  return { bytes: writer.take(), held };
}
