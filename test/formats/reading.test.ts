import assert from 'node:assert/strict';
import { test } from 'node:test';
import { detectFormat } from '../../src/formats/detect.ts';
import { read } from '../support/formats.ts';
import { T1, T2, utf8 } from '../support/home.ts';

process.env.TZ = 'UTC';

const reads = (name, format, bytes, ...expected) =>
  test(`${format}: ${name}`, () => {
    const toRow = ({ entry, ts }) => (ts === undefined ? entry : [entry, ts]);
    assert.deepEqual(read(format, bytes).map(toRow), expected);
  });

reads(
  'a loop is one entry',
  'bash',
  `#${T1}\nfor i in 1; do\necho $i\ndone\n#${T2}\nls\n`,
  ['for i in 1; do\necho $i\ndone', T1],
  ['ls', T2],
);
reads('lines after a finished command are their own', 'bash', `#${T1}\na\nb\nc\n`, ['a', T1], 'b', 'c');
reads('joining stops at the next stamp', 'bash', `#${T1}\necho "a\nb\n\n#${T2}\nc\n`, ['echo "a\nb', T1], ['c', T2]);
reads(
  'a comment that starts with digits is text',
  'bash',
  `#42 is the answer\n#${T1}\ncat <<E\n#42 too\nE\n`,
  '#42 is the answer',
  ['cat <<E\n#42 too\nE', T1],
);
reads('without stamps a line is an entry', 'bash', 'echo "a\nb"\n', 'echo "a', 'b"');
reads('a stamp of 0 is no time', 'bash', '#0\na\n', 'a');
reads('a last line needs no line break', 'bash', `#${T1}\na`, ['a', T1]);
reads('text is unmetafied', 'zsh', `: ${T1}:0;echo \xc3\x83\xbf\n`, ['echo ß', T1]);
reads('a stray byte is kept', 'zsh', `: ${T1}:0;cat caf\xe9\n`, ['cat caf\udce9', T1]);
reads(
  'reading goes on after NULs',
  'zsh',
  `: ${T1}:0;a\n\0\0\0: ${T2}:0;echo \xc3\x83\xbf\n`,
  ['a', T1],
  ['echo ß', T2],
);
reads('NULs end a torn record', 'zsh', `: ${T1}:0;ec\0\0: ${T2}:0;b\n`, ['ec', T1], ['b', T2]);
reads('continuation marks go', 'zsh', `: ${T1}:0;if true; then\\\necho y\\\nfi\n`, ['if true; then\necho y\nfi', T1]);
reads(
  'a padded backslash does not continue',
  'zsh',
  `: ${T1}:0;echo \\\\ \n: ${T2}:0;ls\n`,
  ['echo \\\\', T1],
  ['ls', T2],
);
reads('a half-dated file', 'zsh', `cd x; ls\n: ${T2}:0;pwd\n`, 'cd x; ls', ['pwd', T2]);
reads('a malformed header is text', 'zsh', ': foo\n', ': foo');
reads('a lone CR is data', 'zsh', 'a\r\nb\n', 'a\r', 'b');
reads(
  'reading goes on after NULs',
  'fish',
  `- cmd: a\n  when: ${T1}\n\0\0- cmd: b\n  when: ${T2}\n`,
  ['a', T1],
  ['b', T2],
);
reads(
  'it is not YAML',
  'fish',
  `- cmd: echo a: b\n  when: ${T1}\n- cmd: [ -f x ]\n  when: ${T2}\n  paths:\n    - x\n`,
  ['echo a: b', T1],
  ['[ -f x ]', T2],
);
reads(
  'a torn line does not spoil the next',
  'jsonl',
  '{"v":1,"entry":"to{"v":1,"entry":"b"}\nnot json\n{"entry":"c","ts":null}\n',
  'b',
  'c',
);
reads('brackets in strings', 'json', '[ {"entry":"} ] \\" {"},\n{"entry":"b","x":[{}]} ]', '} ] " {', 'b');
reads('C-locale escapes', 'libedit', '_HiStOrY_V2_\ncaf\\M-C\\M-)\\s\\^A\\\\\n', 'café \x01\\');
reads('line breaks', 'nushell', 'a<\\n>b\n', 'a\nb');
reads('bash', 'listing', '    1  ls\n    2* for i\ndo x\n  10  7z x\n', 'ls', 'for i\ndo x', '7z x');
reads("bash's fc", 'listing', '1\t ls\n', 'ls');
reads(
  'with times',
  'listing',
  '  1  2023-11-14 22:13:21 ls\n  2  2023-11-14 22:13  0:03  pwd\n',
  ['ls', T1],
  ['pwd', T1 - 21],
);
reads(
  'other dates',
  'listing',
  `  1  14.11.2023 22:13  a\n  2  11/14/2023 22:13  b\n  3  [${T1}] c\n`,
  ['a', T1 - 21],
  ['b', T1 - 21],
  ['c', T1],
);
reads('an ambiguous date is not guessed', 'listing', '  1  01/02/24 10:00:00 a\n', 'a');

test("pxh's export gives every field", () => {
  const bytes = `[{"command":[99,233],"shellname":"zsh","working_directory":"/w","hostname":"h","username":"u","exit_status":1,
    "start_unix_timestamp":${T1},"end_unix_timestamp":${T2},"session_id":9007199254740993}]`;
  const expected = {
    entry: 'c\udce9',
    ts: T1,
    duration: 1,
    cwd: '/w',
    exit: 1,
    host: 'h',
    user: 'u',
    session: '9007199254740993',
  };
  assert.deepEqual(read(detectFormat('', bytes), bytes), [expected]);
});

test('a 5 MB entry is whole, and one over 32 MiB is refused', () => {
  assert.equal(read('bash', `#${T1}\necho "${'x\n'.repeat(2_500_000)}"\n#${T2}\nls\n`)[0].entry.length, 5_000_007);
  assert.throws(() => read('zsh', `a\n${'x'.repeat(33 << 20)}\n`), /h:2: the entry is over 32 MiB/);
});

for (const [path, bytes, format] of [
  ['.bash_history', `: ${T1}:0;a\n`, 'zsh'],
  ['.zsh_history', 'ls\n', 'zsh'],
  ['.zsh_history', `#${T1}\na\n`, 'bash'],
  ['.bash_history', `ls\ncat <<E\n: ${T1}:0;a\nE\n`, 'bash'],
  ['h', `#${T1}\ncat <<E\n- cmd: a\n- cmd: b\nE\n`, 'bash'],
  ['h', '[ -f x ]\n{ a; }\n', 'bash'],
  ['h', `cd x\n: ${T2}:0;pwd\n`, 'zsh'],
  ['h', utf8('echo ッ\n'), 'bash'],
  ['h', 'echo \xc3\x83\xbf\n', 'zsh'],
  ['fish_history', 'ls\n', 'bash'],
  ['.mysql_history', 'select 1;\n', 'plain'],
  ['PSReadLine/ConsoleHost_history.txt', 'ls\n', 'powershell'],
  ['nushell/history.txt', 'ls\n', 'nushell'],
  ['', '  1  ls\n', 'listing'],
  ['', '{\n  "entry": "as jq prints it"\n}\n', 'json'],
]) {
  test(`${path} holding ${JSON.stringify(bytes)} is ${format}`, () => assert.equal(detectFormat(path, bytes), format));
}
