// The entry of the sandbox's process. If V8 aborts here, histx itself lives on to clean up.
import { writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { splitFrames, startFrame } from '../script/frames.ts';
import { IsolateHost } from '../script/isolate-host.ts';
import type { Stop } from '../script/protocol.ts';

// `exit` would wait for the isolate's thread, which may never return.
const die = (): void => void process.kill(process.pid, 'SIGKILL');

function stop(reason: Stop): void {
  writeSync(2, `\n${JSON.stringify(reason)}\n`);
  die();
}

const room = Buffer.allocUnsafeSlow(256 * 1024);

function send(answer: [reply: string, bytes: string] | undefined): void {
  if (answer === undefined) return;
  const [reply, bytes] = answer;
  const start = startFrame(reply, bytes.length);
  const frame = start.length + bytes.length <= room.length ? room : Buffer.allocUnsafeSlow(start.length + bytes.length);
  const length = start.copy(frame) + frame.write(bytes, start.length, 'latin1');
  try {
    // It blocks while histx itself waits for a slow reader, which is as it should be.
    for (let at = 0; at < length; ) at += writeSync(1, frame, at, length - at);
  } catch {
    die();
  }
}

const host = new IsolateHost(stop, process.memoryUsage.rss);
let loading: Promise<void> | undefined;
const take = splitFrames(({ header, body }) => {
  const chunk = body.toString('latin1');
  if (loading === undefined) loading = host.load(JSON.parse(header));
  else void loading.then(() => host.step(header, chunk)).then(send);
});
const callback = (length: number, buffer: Uint8Array): boolean => {
  take(buffer.subarray(0, length));
  return true;
};
const options = { fd: 0, writable: false, onread: { buffer: Buffer.allocUnsafeSlow(256 * 1024), callback } };
new Socket(options).on('close', die).on('end', die).on('error', die).resume();
