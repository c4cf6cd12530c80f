import { CommanderError, Option, Command as Parser } from 'commander';
import { HistxError } from '../errors.ts';
import { type Command, type Flag, splitFlag } from './command.ts';
import { HELP, VERSION } from './flags.ts';

interface Parsed {
  operands: string[];
  options: Record<string, unknown>;
  wantsHelp: boolean;
  wantsVersion: boolean;
}

export async function parseArguments(name: string, command: Command, argv: string[]): Promise<Parsed> {
  const flags = [...command.flags, HELP, ...(name === '' ? [VERSION] : [])];
  const options: Record<string, unknown> = {};
  const parser = new Parser()
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .helpOption(false)
    .allowExcessArguments();
  for (const flag of flags) {
    const { short, long, value = long === '--in-place' ? 'SUFFIX' : undefined } = splitFlag(flag);
    for (const names of [short ? `${short}, ${long}` : long, ...(flag.aliases ?? [])]) {
      const option = new Option(value === undefined ? names : `${names} <${value}>`);
      parser.addOption(option).on(`option:${option.name()}`, (text?: string) => store(options, flag, text));
    }
  }
  const seeHelp = `See histx ${name === '' ? '' : `${name} `}--help.`;
  try {
    parser.parse(attachValues(argv, flags), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    const [message = '', suggestion] = error.message.replace(/^error: /, '').split('\n');
    const isInPlace = /'-i/.test(message) && flags.some((flag) => splitFlag(flag).long === '--in-place');
    throw new HistxError(
      message,
      isInPlace ? 'Here it is spelt --in-place.' : (suggestion?.replace(/^\(|\)$/g, '') ?? seeHelp),
    );
  }
  const parsed = {
    operands: parser.args,
    options,
    wantsHelp: options.help === true,
    wantsVersion: options.version === true,
  };
  if (parsed.wantsHelp || parsed.wantsVersion) return parsed;
  for (const flag of flags) await checkChoice(splitFlag(flag).long, options[keyOf(flag)], flag.choices);
  await checkOperands(name, command, parser.args);
  return parsed;
}

function store(options: Record<string, unknown>, flag: Flag, text: string | undefined): void {
  const key = flag.sequence ?? keyOf(flag);
  const value = flag.sequence === undefined ? (text ?? true) : { flag: keyOf(flag), value: text };
  const earlier = options[key];
  options[key] = flag.repeats || flag.sequence ? [...(Array.isArray(earlier) ? earlier : []), value] : value;
}

function keyOf(flag: Flag): string {
  return splitFlag(flag)
    .long.slice(2)
    .replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** As in perl, `-i`'s suffix is attached or absent. commander would take the next word for it, so it gets `=` always. */
function attachValues(argv: string[], flags: Flag[]): string[] {
  const parts = flags.map(splitFlag);
  const valued = new Set(
    flags.flatMap((flag) =>
      splitFlag(flag).value ? [splitFlag(flag).short, splitFlag(flag).long, ...(flag.aliases ?? [])] : [],
    ),
  );
  const hasShortInPlace = parts.some(({ short, long }) => short === '-i' && long === '--in-place');
  const takesCount = parts.some(({ short, value }) => short === '-n' && value !== undefined);
  const result: string[] = [];
  for (let index = 0; index < argv.length; index++) {
    const word = argv[index] ?? '';
    if (word === '--') return [...result, ...argv.slice(index)];
    const letters = /^-[^-]/.test(word) ? [...word.slice(1)] : [];
    const stop = letters.findIndex((letter) => valued.has(`-${letter}`) || (letter === 'i' && hasShortInPlace));
    if (letters[stop] === 'i')
      result.push(...(stop > 0 ? [word.slice(0, stop + 1)] : []), attachSuffix(word, word.slice(stop + 2)));
    else if (takesCount && /^-\d+$/.test(word)) result.push('-n', word.slice(1));
    else result.push(word === '--in-place' && parts.some(({ long }) => long === word) ? '--in-place=' : word);
    const takesNext = valued.has(word) || (stop !== -1 && stop === letters.length - 1 && letters[stop] !== 'i');
    if (takesNext) result.push(...argv.slice(++index, index + 1));
  }
  return result;
}

function attachSuffix(word: string, suffix: string): string {
  if (!/^\p{L}/u.test(suffix)) return `--in-place=${suffix.replace(/^=/, '')}`;
  const apart = [...word.slice(1)].map((letter) => `-${letter}`).join(' ');
  const hint = /^[nefrtFO]+$/.test(suffix)
    ? `Write the flags apart: ${apart}`
    : `For a backup suffix, write -i.${suffix}`;
  throw new HistxError(`${word} would make a backup with the suffix "${suffix}"`, hint);
}

async function checkChoice(what: string, value: unknown, choices: readonly string[] | undefined): Promise<void> {
  if (typeof value !== 'string' || choices === undefined || choices.includes(value)) return;
  const nearest = (await import('../script/nearest.ts')).findNearest(value, choices);
  throw new HistxError(
    `${what} cannot be "${value}"`,
    `${nearest ? `Did you mean ${nearest}? ` : ''}It is one of ${choices.join(', ')}.`,
  );
}

async function checkOperands(name: string, { operands, operandChoices }: Command, given: string[]): Promise<void> {
  const names = operands.split(' ').filter(Boolean);
  const usage = `Usage: histx ${name} ${operands}`.trimEnd();
  const missing = names.filter((operand) => !operand.startsWith('['))[given.length];
  const choices = operandChoices === 'recipe' ? undefined : operandChoices;
  if (missing !== undefined)
    throw new HistxError(
      `${name} needs a ${missing.replace('...', '')}${choices ? `: ${choices.join(', ')}` : ''}`,
      usage,
    );
  if (!operands.includes('...') && given.length > names.length)
    throw new HistxError(`${name} does not take "${given[names.length]}"`, usage);
  await checkChoice(names[0]?.replace(/[[\]]/g, '') ?? '', given[0], choices);
}
