#!/usr/bin/env node
import type * as Main from './main.ts';
// The `histx` command. Node parses a whole bundle before it runs any, so this one only chooses the next.
import { QUICK_COMMANDS } from './quick-commands.ts';

const SCRIPT_FLAG = /^(?:-[a-z]*[efr]|--(?:eval|file|recipe|begin|end))/;

const argv = process.argv.slice(2);
const [first = ''] = argv;
const load = (bundle: string): typeof Main => require(`${__dirname}/${bundle}.js`);

if (first.startsWith('-') && argv.some((word) => SCRIPT_FLAG.test(word))) {
  // Only a guess, but the sandbox takes longer to start than all the rest, and can do so on another core meanwhile.
  void import('../script/sandbox-process.ts').then(({ startSandboxProcess }) => {
    const early = startSandboxProcess();
    return load('main').main(argv, early);
  });
} else {
  void load(QUICK_COMMANDS.includes(first) ? 'quick' : 'main').main(argv);
}
