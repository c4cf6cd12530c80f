import { findFormat } from '../../src/formats/registry.ts';

const EVERYDAY = [
  'git status',
  'ls',
  'cd ..',
  'git diff',
  'ls -l',
  'make',
  'git pull',
  'npm test',
  'docker ps',
  'clear',
  'vim main.c',
];
const PROGRAMS =
  'grep find tar curl rsync ssh sed cargo kubectl python3 docker systemctl ffmpeg jq du less cp mv node gcc'.split(' ');
const WORDS =
  'src build notes report server backup photos index config release draft cache food queue mirror archive'.split(' ');
const SPAN_SECONDS = 1e7;

/** A seeded history whose times end at `end`: half everyday commands, half from a long tail. Yields byte strings. */
export function* generateHistory(formatName, count, end) {
  let seed = 20_240_317;
  const below = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const pick = (items) => items[below(items.length)];
  const compose = () => {
    const flags = `-${pick('alrvnxz')}${below(3) === 0 ? ` --${pick(WORDS)}` : ''}`;
    const stage = `${pick(PROGRAMS)} ${flags} ${pick(WORDS)}/${pick(WORDS)}-${below(100)}.txt`;
    return pick([
      stage,
      stage,
      `sudo ${stage}`,
      `${stage} | sort | head -${below(30)}`,
      `${stage} "${pick(WORDS)} ${pick(WORDS)}"`,
    ]);
  };
  const tail = Array.from({ length: 30_000 }, compose);
  const command = () => {
    const roll = below(200);
    if (roll < 2) return `for name in src${below(100)}/*; do\n  wc -l "$name"\ndone`;
    if (roll < 4) return `git commit -m "Prüfung ${below(1000)} 完了"`;
    if (roll < 5) return `mysql -pmadeUp${below(1000)} shop`;
    return roll < 100 ? pick(EVERYDAY) : tail[Math.floor(tail.length ** (below(1e6) / 1e6)) - 1];
  };

  const format = findFormat(formatName);
  let bytes = '';
  for (let index = 1; index <= count; index++) {
    const ts = Math.floor(end - SPAN_SECONDS * (1 - index / count));
    const details = formatName === 'jsonl' && {
      duration: 0.5,
      cwd: '/srv/app',
      exit: 0,
      host: 'desk',
      user: 'dev',
      session: 'a1',
    };
    bytes += format.write({ entry: command(), ts, ...details }, {});
    if (bytes.length < 1 << 20 && index < count) continue;
    yield bytes;
    bytes = '';
  }
}
