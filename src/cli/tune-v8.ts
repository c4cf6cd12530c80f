import { setFlagsFromString } from 'node:v8';
import { ONE_PASS_FLAGS } from '../script/v8-flags.ts';

/** For a pass in this process. Node loads its own modules more slowly afterwards, so call it late. */
export function tuneV8(): void {
  setFlagsFromString([...ONE_PASS_FLAGS, '--semi-space-growth-factor=1'].join(' '));
}
