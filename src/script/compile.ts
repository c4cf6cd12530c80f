import { compileFunction } from 'node:vm';
import { HistxError } from '../errors.ts';
import { pointAt } from './mistakes.ts';
import type { Program, Script } from './protocol.ts';

interface SyntaxFault {
  message: string;
  line: number;
  column: number;
}

const MODULE_SYNTAX = /(?:^|;)\s*(?:export\s+(?:default|const|let|var|function|async|\{\s*\w)|import\s*[\w{*"'])/m;
// `new Set<string>(list)` is valid JavaScript too, with another meaning.
const TYPE_ARGUMENTS = /\w<[\w\s,|[\]<>]+>\(/;
const RESERVED = 'let entry, ts, print;';

/** Makes JavaScript of a user's code, loading the TypeScript stripper only if that is needed. */
export async function compileScript(name: string, text: string): Promise<Script> {
  const source = text.replace(/^\ufeff/, '').replace(/^#!/, '//');
  const isJavaScriptFile = /\.[cm]?js$/.test(name);
  const fault = findSyntaxFault(source);
  const isModule = (code: string): boolean => MODULE_SYNTAX.test(code) && findSyntaxFault(code) !== undefined;
  if (fault === undefined && !/\.[cm]?ts$/.test(name) && !TYPE_ARGUMENTS.test(source))
    return { name, source, code: source, isModule: false };
  if (isJavaScriptFile && isModule(source)) return { name, source, code: source, isModule: true };

  const stripped = await stripTypes(source);
  if (typeof stripped === 'string' && isModule(stripped)) return { name, source, code: stripped, isModule: true };
  const code = typeof stripped === 'string' ? stripped.replace(/^export \{\};?$/m, '') : source;
  const remaining = typeof stripped === 'string' ? findSyntaxFault(code) : pickFurthest(fault, stripped);
  if (remaining === undefined) return { name, source, code, isModule: false };
  const script = { name, source, code, isModule: false };
  throw new HistxError(
    `syntax error in ${name}, line ${Math.min(remaining.line, source.split('\n').length)}: ${remaining.message}\n${pointAt(script, remaining.line, remaining.column)}`,
    hintAtSyntax(remaining, source),
  );
}

/**
 * Puts the bare scripts into one function, so that all see what `--begin` declares. The writable handles are
 * variables of its own, which V8 reads far faster than globals. `firstLines` says where each script starts.
 */
export function linkBodies({ stages, begin, end, isQuiet }: Program): {
  bodies: string;
  firstLines: Map<Script, number>;
} {
  const firstLines = new Map<Script, number>();
  // With -n, `print` stays the global, whose setter can tell "set to false" from "never set".
  const names = isQuiet ? ['entry', 'ts', 'duration'] : ['entry', 'ts', 'duration', 'print'];
  const load = names.map((name) => `${name} = h.${name};`).join(' ');
  // Storing a fresh string in a long-lived object costs more than the comparison.
  const store = names.map((name) => `if (h.${name} !== ${name}) h.${name} = ${name};`).join(' ');
  let bodies = `(function () { 'use strict'; let ${names.join(', ')};
    const histx$bind = (body) => (h) => { ${load} const result = body(); ${store} return result; };
    return function (histx$register) { histx$register(`;
  const add = (script: Script, before: string, after: string): void => {
    bodies += `${before}\n`;
    firstLines.set(script, bodies.split(/\r\n?|[\n\u2028\u2029]/).length);
    bodies += `${script.code}\n${after}`;
  };
  for (const scripts of [stages.filter(({ isModule }) => !isModule), end]) {
    bodies += '[';
    for (const script of scripts) add(script, 'histx$bind(function () {', '}),');
    bodies += '],';
  }
  bodies += ');';
  for (const script of begin) add(script, '', ';');
  return { bodies: `${bodies}}; })()`, firstLines };
}

/** Compiles the code as a function's body, and never runs it. */
function findSyntaxFault(code: string): SyntaxFault | undefined {
  try {
    compileFunction(`'use strict'; ${RESERVED}\n${code}`, [], { filename: 'script' });
    return undefined;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const [, line = 2, carets = ''] = /^script:(\d+)\n.*\n(.*)/.exec(error.stack ?? '') ?? [];
    const column = carets.includes('^') ? carets.indexOf('^') : carets.length;
    return { message: error.message, line: Math.max(1, Number(line) - 1), column: column + 1 };
  }
}

async function stripTypes(source: string): Promise<string | SyntaxFault> {
  const { transform } = await import('sucrase');
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const [, message = String(error), line = 1, column = 1] =
      /^(.*) \((\d+):(\d+)\)$/s.exec(error instanceof Error ? error.message : '') ?? [];
    return { message, line: Number(line), column: Number(column) };
  }
}

// V8 words it better, but stops at the first type annotation.
function pickFurthest(asJavaScript: SyntaxFault | undefined, asTypeScript: SyntaxFault): SyntaxFault | undefined {
  if (asJavaScript === undefined) return undefined;
  const lead = asTypeScript.line - asJavaScript.line || asTypeScript.column - asJavaScript.column - 1;
  return lead > 0 ? asTypeScript : asJavaScript;
}

function hintAtSyntax({ message }: SyntaxFault, source: string): string | undefined {
  const reserved = /'(entry|ts|print)' has already been declared/.exec(message)?.[1];
  if (reserved !== undefined)
    return `${reserved} is a handle: assign to it without declaring it, or give your variable another name.`;
  if (/\bawait\b/.test(source)) return 'Scripts cannot be async, and have nothing to wait for: remove `await`.';
  if (/\bcontinue\b|\bnext\b/.test(source)) return 'To go on to the next entry, write `return`.';
  return /=~|^s\//.test(source)
    ? 'Scripts are JavaScript: /pattern/.test(entry), or entry = entry.replace(/old/, "new").'
    : undefined;
}
