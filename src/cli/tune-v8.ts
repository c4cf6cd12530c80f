import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // The garbage is all short-lived, so more room or more threads for it would only cost memory and wake-ups.
  '--semi-space-growth-factor=1',
  '--no-parallel-scavenge',
  '--initial-old-space-size=16',
  '--heap-growing-percent=25',
  // A run takes a second, so compiling soon matters more than inlining much.
  '--max-inlined-bytecode-size=100',
];

/** Suits V8 to one pass over many entries. Node loads its own modules more slowly afterwards, so call it late. */
export function tuneV8(): void {
  setFlagsFromString(FLAGS.join(' '));
}
