import { lex } from '../syntax/lexer.ts';
import type { Command, Word } from '../syntax/tree.ts';
import { findProgram } from '../syntax/wrappers.ts';
import { findAssignments } from './assignments.ts';
import { findInputForms, findSavedSecrets } from './input-forms.ts';
import { type Matches, toProgramName } from './invocation.ts';
import { NAME_HINT } from './names.ts';
import { mayHoldSecret } from './prefilter.ts';
import { findProgramSecrets } from './programs.ts';
import { findRandomText, findTextForms } from './text-forms.ts';
import { type View, viewSlice, viewWord } from './view.ts';
import { findWordForms } from './word-forms.ts';

const MAX_DEPTH = 4;
const PRINTING = /^(?:echo|printf|print|yes|write-output)$/;
const TAKES_ONE_VALUE =
  /^(?:-[eFd]|--(?:env|set|set-string|build-arg|data-urlencode|form|from-literal|var)|-var|export|env|echo)$/;
const MESSAGE_FLAG = /^(?:-a?m|--message|--title|--description|--grep)$/;
/** They map a name to a secret that is stored elsewhere. */
const REFERRING_FLAG = /^--(?:(?:set|update)-secrets|from-file|from-env-file)(?:=|$)/;
// PowerShell's backslash is no escape, which matters where a path or password ends in one.
const POWERSHELL = /^\s*(?:\$(?:env:)?\w+\s*=|[A-Z][a-z]+(?:To|From)?-[A-Z]\w+\s)/;

/** Applies the program tables and the general forms to a command line, and to those quoted inside it. */
export function walkCommands(outer: View, matches: Matches, depth = 0): void {
  const { commands, comments } = lex(outer.text, POWERSHELL.test(outer.text.slice(0, 200)) ? 'powershell' : 'sh');
  const descend = (view: View): void => {
    if (depth < MAX_DEPTH && /\S\s+\S/.test(view.text) && mayHoldSecret(view.text))
      walkCommands(view, matches, depth + 1);
  };
  for (const command of commands) {
    const isFed = command.pipedFrom !== undefined && command.words[0]?.value === 'tee';
    if (commands.length === 1 || isFed || mayHoldSecret(sourceOf(outer, command)))
      walkCommand(outer, command, matches, descend);
  }
  for (const comment of comments) descend(viewSlice(outer, comment));
  if (/["']|identified|authorization/i.test(outer.text)) findTextForms(outer, matches, findUnquoted(outer, commands));
}

function walkCommand(outer: View, command: Command, matches: Matches, descend: (view: View) => void): void {
  const words = command.words.map((word) => viewWord(outer, word));
  const programAt = findProgram(command.words);
  const program = toProgramName(words[programAt]?.text ?? '');
  const documents = readDocuments(outer, command);
  const invocation = { program, words, stdin: [...documents, ...readPiped(outer, command.pipedFrom)] };
  findProgramSecrets(invocation, matches);
  findWordForms(invocation, matches);
  findInputForms(invocation, matches);

  for (const [index, view] of [...words, ...documents].entries()) {
    // Nothing below can match in a short word of letters, which most are.
    if (/^[\w./-]{0,23}$/.test(view.text)) continue;
    const before = words[index - 1]?.text ?? '';
    const word = command.words[index];
    // In cmd, `set /p NAME=TEXT` prompts with the text.
    if (program === 'set' && before === '/p') continue;
    if (word !== undefined && MESSAGE_FLAG.test(before) && /^(?:git|gh|hg|svn|jj)$/.test(program)) continue;
    if (view.text.includes('=') && !REFERRING_FLAG.test(view.text) && !REFERRING_FLAG.test(before)) {
      const isOneValue =
        word !== undefined &&
        (!/\s/.test(view.text) ||
          isNameUnquoted(word) ||
          (TAKES_ONE_VALUE.test(before) && !/\n|\s\S*=|\s-/.test(view.text)));
      findAssignments(view, isOneValue, program, matches);
    }
    if (
      /[:<(\s]/.test(view.text) &&
      (NAME_HINT.test(view.text) || /@|basic|identified|login|code=|api|EAP/i.test(view.text))
    )
      findTextForms(view, matches);
    findRandomText(view, matches);
    // In `alias x='...'` and `--command=...` the command starts after the name.
    const name = word !== undefined && isNameUnquoted(word) ? /^[\w.-]+=/.exec(view.text)?.[0] : undefined;
    descend(viewSlice(view, { start: name?.length ?? 0, end: view.text.length }));
  }

  const target = command.redirects.find(({ operator }) => operator.startsWith('>'))?.target.value;
  if (program === 'tee') findSavedSecrets(words.at(-1)?.text ?? '', invocation.stdin, matches);
  else if (target !== undefined) findSavedSecrets(target, readPiped(outer, command), matches);
}

/** The command as typed, with its heredocs. */
function sourceOf({ text }: View, { words, redirects }: Command): string {
  const spans = redirects.flatMap(({ target, body }) => (body === undefined ? target : [target, body]));
  return [{ start: words[0]?.start ?? 0, end: words.at(-1)?.end ?? 0 }, ...spans]
    .map(({ start, end }) => text.slice(start, end))
    .join(' ');
}

function isNameUnquoted({ parts }: Word): boolean {
  return parts === undefined || (parts[0]?.quote === '' && parts[0].value.includes('='));
}

function readDocuments(outer: View, { redirects }: Command): View[] {
  return redirects.flatMap(({ operator, target, body }) => {
    if (operator === '<<<') return viewWord(outer, target);
    return body === undefined ? [] : viewSlice(outer, body);
  });
}

/** What a command prints, where that is written out in the command itself. */
function readPiped(outer: View, source: Command | undefined): View[] {
  if (source === undefined) return [];
  const [program, ...rest] = source.words
    .slice(Math.max(0, findProgram(source.words)))
    .map((word) => viewWord(outer, word));
  if (program?.text === 'cat') return readDocuments(outer, source);
  // PowerShell pipes a bare string.
  if (program !== undefined && rest.length === 0 && source.words[0]?.parts?.[0]?.quote) return [program];
  if (!PRINTING.test(toProgramName(program?.text ?? ''))) return [];
  const operands = rest.filter(({ text }) => !/^-[neE]+$/.test(text));
  return program?.text === 'printf' && /%[sb]/.test(operands[0]?.text ?? '') ? operands.slice(1) : operands;
}

/** A test for offsets outside the quotes and heredocs, whose text is searched as a view of its own. */
function findUnquoted(outer: View, commands: Command[]): (offset: number) => boolean {
  const isQuoted = new Uint8Array(outer.text.length);
  for (const { words, redirects } of commands) {
    for (const part of [...words, ...redirects.map(({ target }) => target)].flatMap(({ parts }) => parts ?? [])) {
      // The closing quote counts too: to a pattern it would look like an opening one.
      if (part.quote !== '' && !part.isExpansion) isQuoted.fill(1, part.start, part.end + 1);
    }
    for (const { body } of redirects) isQuoted.fill(1, body?.start ?? 0, body?.end ?? 0);
  }
  return (offset) => isQuoted[offset] === 0;
}
