import type { Word } from './tree.ts';

interface Wrapper {
  /** Options that take the next word, separated by spaces. */
  valued?: string;
  /** How many operands stand before the command. */
  operands?: number;
  /** Options with which it runs no command. */
  alone?: string;
}

/** Programs that run the rest of their words as a command on this machine. */
const WRAPPERS = new Map<string, Wrapper>(
  Object.entries({
    sudo: {
      valued: '-u -g -h -p -C -D -R -r -t -T -U --user --group --host --prompt --chdir --role --type',
      alone: '-e -l --edit --list',
    },
    doas: { valued: '-u -C' },
    pkexec: { valued: '--user' },
    env: { valued: '-u -C -P --unset --chdir' },
    time: { valued: '-f -o --format --output' },
    nice: { valued: '-n --adjustment' },
    ionice: { valued: '-c -n --class --classdata', alone: '-p' },
    timeout: { valued: '-s -k --signal --kill-after', operands: 1 },
    stdbuf: { valued: '-i -o -e' },
    chrt: { operands: 1, alone: '-p' },
    taskset: { operands: 1, alone: '-p' },
    caffeinate: { valued: '-t -w' },
    exec: { valued: '-a' },
    command: { alone: '-v -V' },
    builtin: {},
    nohup: {},
    setsid: {},
    noglob: {},
    nocorrect: {},
    unbuffer: {},
  }),
);

const ASSIGNMENT = /^[A-Za-z_]\w*(?:\[[^\]]*\])?\+?=/;

export const isWrapper = (name: string): boolean => WRAPPERS.has(name);

function isAssignment(word: Word): boolean {
  return ASSIGNMENT.test(word.value);
}

/** A program's name without its folder: `/usr/bin/git` is `git`. */
export function programName(word: Word): string {
  return word.value.slice(word.value.lastIndexOf('/') + 1);
}

/**
 * The index of the word that a person would call the program: past assignments and wrappers such as `sudo -u x`.
 * A wrapper with no command after it is the program itself. It is -1 where there are only assignments.
 */
export function findProgram(words: Word[]): number {
  let program = -1;
  let index = 0;
  for (let word = words[0]; word !== undefined; word = words[index]) {
    if (isAssignment(word)) {
      index++;
      continue;
    }
    program = index;
    const wrapper = WRAPPERS.get(programName(word));
    if (wrapper === undefined) break;
    const optionsEnd = skipOptions(words, index + 1, wrapper.valued);
    const alone = wrapper.alone?.split(' ') ?? [];
    if (words.slice(index + 1, optionsEnd).some((option) => alone.includes(option.value))) break;
    index = optionsEnd + (wrapper.operands ?? 0);
  }
  return program;
}

/** The index of the first word from `start` on that is neither an option nor the value of one. */
export function skipOptions(words: Word[], start: number, valued = ''): number {
  const options = valued.split(' ');
  let index = start;
  for (let word = words[index]; word?.value.startsWith('-'); word = words[index]) {
    if (word.value === '--') return index + 1;
    index += takesNextWord(word.value, options) ? 2 : 1;
  }
  return index;
}

function takesNextWord(option: string, valued: string[]): boolean {
  if (valued.includes(option)) return true;
  if (option.startsWith('--')) return false;
  // In a cluster such as `-iu`, the first letter that takes a value takes the rest of the word, if there is any.
  return (
    [...option.slice(1)].findIndex((letter) => valued.includes(`-${letter}`)) === option.length - 2 && option !== '-'
  );
}
