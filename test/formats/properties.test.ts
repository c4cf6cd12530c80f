import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { decodeBytes, encodeText } from '../../src/formats/charset.ts';
import { findFormat, READABLE_FORMATS } from '../../src/formats/registry.ts';
import { read, rewrite, sourceOf, write } from '../support/formats.ts';
import { needs, T1 } from '../support/home.ts';
import { loadInShell, SHELLS } from '../support/shells.ts';

const RUNS = { seed: 7, numRuns: 1500 };
const PIECES = [
  '\n',
  '\n',
  '\n',
  '\r\n',
  '\r',
  '\0',
  '\\',
  ' ',
  '`',
  '"',
  'a',
  ':',
  '#',
  '1',
  '\x83',
  '\xc3',
  '\xa9',
  '\x01',
  '<\\n>',
  'if ',
  '<<a',
];
const HEADERS = [
  '#12\n',
  '#+0000000012\n',
  ': 12:3;',
  '- cmd: ',
  '  when: 12\n',
  '  1  ',
  '{"entry":"a"}',
  '_HiStOrY_V2_',
];
const anyByte = fc.nat(255).map((byte) => String.fromCharCode(byte));
const joined = (piece, maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
const anyFile = joined(
  fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...PIECES, ...HEADERS), fc.constantFrom(...HEADERS), anyByte),
  30,
);
const anyText = joined(
  fc.oneof(
    fc.constantFrom(...PIECES, ...HEADERS).map((bytes) => decodeBytes(bytes)),
    fc.constantFrom('ß', 'ッ', '😀', '\t'),
  ),
  8,
).map((text) => decodeBytes(encodeText(text)));
const check = (...args) => fc.assert(fc.property(...args), RUNS);

test('any bytes decode and encode to the same, and valid ones to what Node reads', () => {
  check(joined(anyByte, 12), (bytes) => encodeText(decodeBytes(bytes)) === bytes);
  check(fc.string({ unit: 'binary' }), (text) => decodeBytes(Buffer.from(text).toString('latin1')) === text);
});

// The JSON arrays refuse what is not JSON.
for (const format of READABLE_FORMATS.filter((name) => name !== 'json' && name !== 'pxh')) {
  test(`${format}: any bytes pass through unchanged`, () => {
    check(anyFile, fc.integer({ min: 1, max: 20 }), (bytes, size) =>
      assert.equal(
        rewrite(format, bytes, () => {}, size),
        bytes,
      ),
    );
  });

  test(`${format}: where a chunk ends changes nothing, and line numbers are right`, () => {
    const describe = ({ entry, ts, duration, line, offset, start, raw }) => ({
      entry,
      ts,
      duration,
      line,
      at: offset + start,
      raw,
    });
    const dropOdd = ({ index }) => (index % 2 === 1 ? false : undefined);
    check(anyFile, fc.integer({ min: 1, max: 7 }), (bytes, size) => {
      const whole = read(format, bytes, 1000, describe);
      assert.deepEqual(read(format, bytes, size, describe), whole);
      assert.equal(rewrite(format, bytes, dropOdd, size), rewrite(format, bytes, dropOdd));
      for (const { line, at } of whole) assert.equal(line, bytes.slice(0, at).split('\n').length);
    });
  });

  const { findRecordStart } = findFormat(format);
  if (findRecordStart === undefined) continue;
  test(`${format}: a record's start that is found from the middle is never inside a record`, () => {
    check(anyFile, fc.nat(30), (bytes, cut) => {
      const start = findRecordStart(bytes.slice(cut), 0, sourceOf(format, bytes).layout);
      const spans = read(format, bytes, 1000, ({ offset, start: from, end }) => [offset + from, offset + end]);
      return start === -1 || !spans.some(([from, end]) => from < cut + start && cut + start < end);
    });
  });
}

for (const format of READABLE_FORMATS.filter((name) => findFormat(name).write)) {
  test(`${format}: what is encoded decodes to the same`, () => {
    check(anyText, (text) => {
      // bash keeps lines together only while a command is unfinished.
      const entry = format === 'bash' && text.includes('\n') ? `x '${text.replaceAll("'", '')}'` : text;
      const { bytes, held } = write(format, [
        { entry: 'first', ts: T1 },
        { entry, ts: T1 },
        { entry: 'last', ts: T1 },
      ]);
      assert.deepEqual(
        read(format, bytes).map((each) => each.entry),
        held.map((each) => each.entry),
      );
    });
  });
}

for (const shell of SHELLS) {
  test(`the real ${shell} loads exactly what is written, by conversion and by edit`, needs(shell), () => {
    const texts = [...new Set(fc.sample(anyText, { seed: 3, numRuns: 600 }))].filter((text) => !text.includes('\0'));
    const { bytes, held } = write(
      shell,
      ['first', ...texts].map((entry) => ({ entry, ts: T1 })),
    );
    const expected = held.map(({ entry }) => entry);
    assert.ok(expected.length > 200);
    assert.deepEqual(loadInShell(shell, bytes), expected);
    const plain = write(
      shell,
      expected.map(() => ({ entry: 'x', ts: T1 })),
    ).bytes;
    assert.deepEqual(
      loadInShell(
        shell,
        rewrite(shell, plain, ({ index }) => ({ entry: expected[index - 1] })),
      ),
      expected,
    );
  });
}

test('the real bash keeps undated entries apart from dated ones', needs('bash'), () => {
  const entries = [{ entry: 'a', ts: T1 }, { entry: 'b' }, { entry: 'c\nd' }];
  assert.deepEqual(loadInShell('bash', write('bash', entries).bytes), ['a', 'b', 'c\nd']);
});

test('the real zsh loads undated entries exactly', needs('zsh'), () => {
  const texts = [': a', '\\: b', 'c\\', 'd\\  ', 'e\nf\n', ''];
  assert.deepEqual(
    loadInShell(
      'zsh',
      write(
        'zsh',
        texts.map((entry) => ({ entry })),
      ).bytes,
    ),
    texts,
  );
});
