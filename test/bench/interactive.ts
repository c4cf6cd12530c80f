// npm run bench:interactive: what the hook adds to a prompt, and how soon recall shows its first screen.
import { homeFor, SHELLS, Terminal } from '../support/shells.ts';
import { generateHistory } from './generate.ts';
import { median } from './measure.ts';

const PROMPTS = 200;
const RUNS = 5;
const cleanUps = [];
const context = { after: (cleanUp) => cleanUps.push(cleanUp) };

async function timePrompt(shell, isHooked) {
  const home = homeFor(shell);
  if (isHooked) home.ok('install', shell);
  const terminal = await Terminal.open(context, home, shell);
  await terminal.enter('true');
  const start = performance.now();
  await terminal.enter(...Array.from({ length: PROMPTS }, (_, index) => `true ${index}`));
  return (performance.now() - start) / PROMPTS;
}

async function timeRecall(home) {
  const terminal = await Terminal.open(context, home, 'bash');
  const start = performance.now();
  terminal.press('C-r');
  await terminal.waitFor(/exit 0 {2}desk/);
  return performance.now() - start;
}

async function repeat(measure) {
  const results = [];
  for (let run = 0; run < RUNS; run++) {
    results.push(await measure());
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
  }
  return median(results);
}

for (const shell of SHELLS) {
  const added = await repeat(async () => (await timePrompt(shell, true)) - (await timePrompt(shell, false)));
  console.log(`${shell}: the hook adds ${added.toFixed(1)} ms to a prompt`);
}
const home = homeFor('bash', '', {
  '.local/share/histx/log.jsonl': [...generateHistory('jsonl', 100_000, Date.now() / 1000)].join(''),
});
home.ok('install', 'bash');
console.log(
  `Ctrl-R shows its first screen after ${(await repeat(() => timeRecall(home))).toFixed(0)} ms at 100,000 entries`,
);
