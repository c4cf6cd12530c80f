// The entry of the sandbox's process. If V8 aborts here, histx itself lives on to clean up.
import { writeSync } from 'node:fs';
import { splitFrames, startFrame } from '../script/frames.ts';
import { IsolateHost } from '../script/isolate-host.ts';
import type { Stop } from '../script/protocol.ts';

// `exit` would wait for the isolate's thread, which may never return.
const die = (): void => void process.kill(process.pid, 'SIGKILL');

function stop(reason: Stop): void {
  writeSync(2, `\n${JSON.stringify(reason)}\n`);
  die();
}

function send(reply: string | undefined): void {
  if (reply === undefined) return;
  process.stdout.cork();
  process.stdout.write(startFrame('', reply.length));
  process.stdout.write(reply, 'latin1');
  process.stdout.uncork();
}

const host = new IsolateHost(stop, process.memoryUsage.rss);
let loading: Promise<void> | undefined;
process.stdout.on('error', die);
process.stdin.on('close', die).on('end', die);
process.stdin.on(
  'data',
  splitFrames(({ header, body }) => {
    if (loading === undefined) loading = host.load(JSON.parse(header));
    else void loading.then(() => host.step(header, body.toString('latin1'))).then(send);
  }),
);
