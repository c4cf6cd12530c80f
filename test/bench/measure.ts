import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Milliseconds for a whole shell command, with its output going to a file. */
export function measureTime(home, command) {
  const start = performance.now();
  const { status, stderr } = home.sh(`${command} > out`);
  if (status !== 0) throw new Error(`${command}: ${stderr}`);
  return performance.now() - start;
}

/** The sum of each process's own peak of resident memory, which counts the pages that they share twice. Linux only. */
export async function measurePeak(home, command) {
  const child = spawn('sh', ['-c', `exec ${command} > out`], { cwd: home.path, env: home.env, stdio: 'ignore' });
  const peaks = new Map();
  const look = (pid) => {
    try {
      const kilobytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
      if (kilobytes) peaks.set(pid, Number(kilobytes));
      for (const other of readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []) look(other);
    } catch {
      // The process has just ended.
    }
  };
  for (; child.exitCode === null; await sleep(2)) look(child.pid);
  const total = [...peaks.values()].reduce((sum, peak) => sum + peak, 0);
  return total === 0 ? 'unknown' : `${Math.round((total * 1024) / 1e6)} MB`;
}
