import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Repairer } from '../../src/formats/repair.ts';
import { rewrite, sourceOf } from '../support/formats.ts';
import { T1, T2, T3, utf8 } from '../support/home.ts';

const drop = (text) => (reader) => (reader.entry.startsWith(text) ? false : undefined);
const set = (text, fields) => (reader) => (reader.entry.startsWith(text) ? fields : undefined);
const gives = (name, format, bytes, change, expected) =>
  test(`${format}: ${name}`, () => assert.equal(rewrite(format, bytes, change), expected));

gives('a deletion leaves the other times', 'zsh', `: ${T1}:3;a\n: ${T2}:7;b\n`, drop('a'), `: ${T2}:7;b\n`);
gives('an edit is metafied', 'zsh', `:  ${T1}:0;a\n`, set('a', { entry: 'ß\udce9' }), `:  ${T1}:0;\xc3\x83\xbf\xe9\n`);
gives(
  'a new time leaves the text as it was',
  'zsh',
  `: ${T1}:2;a\xc3\x9f\n`,
  set('a', { ts: T2 }),
  `: ${T2}:2;a\xc3\x9f\n`,
);
gives('a stripped header escapes a colon', 'zsh', `: ${T1}:0;: a\n`, set(':', { ts: undefined }), '\\: a\n');
gives('undated lines outlive the entry before them', 'bash', `#${T1}\na\nb\n`, drop('a'), 'b\n');
gives(
  'blank lines and stray stamps stay',
  'bash',
  `#${T1}\na\n\n#7\n#${T2}\nb\n#${T3}\nc\n#9`,
  drop('b'),
  `#${T1}\na\n\n#7\n#${T3}\nc\n#9`,
);
gives('a stray stamp never comes to date another entry', 'bash', `#7\n#${T1}\na\nb\n`, drop('a'), 'b\n');
gives(
  "a heredoc's blank line does not come to stand first",
  'bash',
  `#${T1}\ncat <<E\nE\n\n#${T2}\nb\n`,
  drop('cat'),
  `#${T2}\nb\n`,
);
gives(
  'an entry that loses its time stays apart',
  'bash',
  `#${T1}\na\n#${T2}\nb\n`,
  set('b', { ts: undefined }),
  `#${T1}\na\n#0\nb\n`,
);
gives(
  'an unfinished command does not come to take in the lines after it',
  'bash',
  `#${T1}\nit's\n#${T2}\nb\nc\n`,
  drop('b'),
  `#${T1}\nit's\n#0\nc\n`,
);
gives('all times can go', 'bash', `#${T1}\na\n#${T2}\nb\n`, set('', { ts: undefined }), 'a\nb\n');
gives(
  'CRLF and a missing last line break stay',
  'bash',
  `#${T1}\r\na\r\n#${T2}\r\nb`,
  set('', { entry: 'x' }),
  `#${T1}\r\nx\r\n#${T2}\r\nx`,
);
gives(
  'what an entry already held blocks no edit',
  'bash',
  `x\n#${T1}\na "1\n#2 3"\n`,
  set('a', { entry: 'b "1\n#2 3"' }),
  `x\n#${T1}\nb "1\n#2 3"\n`,
);
gives(
  'stale paths go',
  'fish',
  '- cmd: cat a secret\n  when: 1\n  paths:\n    - a\n    - secret\n',
  set('cat', { entry: 'cat a' }),
  '- cmd: cat a\n  when: 1\n  paths:\n    - a\n',
);
gives(
  'an emptied list of paths goes',
  'fish',
  '- cmd: x y\n  paths:\n    - y\n  other: 1\n',
  set('x', { entry: 'x' }),
  '- cmd: x\n  other: 1\n',
);
gives(
  'both times are stripped',
  'fish',
  '- cmd: a\n  when: 2\n  added_when: 1\n',
  set('a', { ts: undefined }),
  '- cmd: a\n',
);
gives(
  'unknown fields keep their spelling',
  'jsonl',
  '{"id": 9007199254740993, "entry": "a", "ts": 5 }\n',
  set('a', { entry: 'b', ts: undefined }),
  '{"id": 9007199254740993, "entry": "b" }\n',
);
gives(
  'the first element can go',
  'json',
  '[\n {"entry":"a"},\n {"entry":"b"}\n]\n',
  drop('a'),
  '[\n {"entry":"b"}\n]\n',
);
gives('the last element can go', 'json', '[{"entry":"a"}, {"entry":"b"}]', drop('b'), '[{"entry":"a"}]');
gives('the signature stays', 'libedit', '_HiStOrY_V2_\na\nb\n', drop('a'), '_HiStOrY_V2_\nb\n');
gives(
  'line endings stay as Windows has them',
  'powershell',
  'a`\nb\r\nc\r\n',
  set('a', { entry: 'x\ny' }),
  'x`\ny\r\nc\r\n',
);

for (const [format, bytes, entry, reason] of [
  ['bash', 'a\n', 'a\nb', /several lines/],
  ['bash', `#${T1}\na\n`, '#1 x', /# and a digit/],
  ['bash', 'a\n', '', /empty text/],
  ['zsh', 'a\n', '😀'.slice(0, 1), /half of a character/],
  ['zsh', utf8('💩\n'), '💩'.slice(1), /half of a character/],
  ['fish', '- cmd: a\n', ' a', /leading white space/],
  ['powershell', 'a\n', 'a`', /backtick/],
]) {
  test(`${format} refuses ${JSON.stringify(entry)}`, () =>
    assert.throws(() => rewrite(format, bytes, () => ({ entry })), reason));
}

for (const [format, bytes, expected] of [
  ['zsh', 'a\n\0\0b', 'a\nb\n'],
  ['zsh', 'a\0\0b\n\0', 'a\nb\n'],
  ['zsh', 'a\0\nb\n', 'a\nb\n'],
  ['zsh', 'a\\\n\0b\\', 'a\\ \nb\\ \n'],
  ['bash', 'a\r\nb\r\nc', 'a\r\nb\r\nc\r\n'],
  ['json', '[]', '[]'],
]) {
  test(`repairing ${format} ${JSON.stringify(bytes)}`, () => {
    for (const chunks of [[bytes], [...bytes]]) {
      const repairer = new Repairer(sourceOf(format, bytes));
      assert.equal(chunks.map((chunk) => repairer.push(chunk)).join('') + repairer.finish(), expected);
    }
  });
}
