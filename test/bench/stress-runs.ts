import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Home, T1 } from '../support/home.ts';

const WRITERS = 3;
const SEEDS = 2000;
// As bash does: no lock, and the file is opened by name for each command.
const WRITER = `
  const fs = require('node:fs');
  let count = 0;
  const timer = setInterval(() => fs.appendFileSync('h', '#${T1}\\ntyped ' + process.argv[1] + ' ' + count++ + '\\n'), 10);
  process.stdin.on('end', () => { clearInterval(timer); console.log(count); }).resume();`;
const EDIT = ['-i', '-e', 'if (entry.startsWith("seed ")) entry = "seed " + (Number(entry.slice(5)) + 1)', 'h'];

/** Edits a history, then kills edits of it, while three writers append. Counts what became of their entries. */
export async function stress({ appends, edits, kills }) {
  const home = new Home({ h: `#${T1}\nseed 0\n`.repeat(SEEDS) });
  const writers = Array.from({ length: WRITERS }, (_, number) =>
    spawn(process.execPath, ['-e', WRITER, `${number}`], { cwd: home.path, env: home.env }),
  );
  const readCommands = () =>
    home
      .read('h')
      .split('\n')
      .filter((line) => line !== '' && !line.startsWith('#'));
  let [damaged, done, killed, duration] = [0, 0, 0, 0];
  // Each edit changes every seed, so a mix of numbers would be a mix of old and new.
  const checkWhole = () => {
    const seeds = readCommands().filter((command) => command.startsWith('seed'));
    if (seeds.length !== SEEDS || new Set(seeds).size !== 1) damaged++;
  };
  try {
    for (; done < edits || readCommands().length - SEEDS < appends; done++) {
      const start = Date.now();
      const { status, stderr } = await home.start(EDIT).done;
      if (status !== 0) throw new Error(stderr);
      duration = Date.now() - start;
      checkWhole();
    }
    while (killed < kills) {
      const { child, done: ended } = home.start(EDIT);
      // Most of a run is start-up, and the writing is at its end.
      await sleep(duration * (0.5 + Math.random() * 0.6));
      child.kill('SIGKILL');
      if ((await ended).signal === 'SIGKILL') killed++;
      else duration *= 0.95;
      checkWhole();
    }
  } finally {
    for (const { stdin } of writers) stdin.end();
  }
  const counts = await Promise.all(writers.map(async ({ stdout }) => Number(await once(stdout, 'data'))));
  const typed = readCommands().filter((command) => command.startsWith('typed'));
  const total = counts.reduce((sum, count) => sum + count);
  return {
    appends: total,
    edits: done,
    kills: killed,
    lost: total - new Set(typed).size,
    doubled: typed.length - new Set(typed).size,
    damaged,
  };
}
