import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { tmpdir } from 'node:os';
import { HistxError } from '../errors.ts';
import { execPath, readVariable } from '../files/environment.ts';
import { packagePath } from '../files/package-path.ts';
import { describeAddonFix } from './addon.ts';
import { BufferRing } from './buffer-ring.ts';
import { linkBodies } from './compile.ts';
import { type Frame, splitFrames, startFrame } from './frames.ts';
import { explainFailure, SANDBOX_HINT } from './mistakes.ts';
import type { Failure, Limits, Program, Reply, Request, Stop } from './protocol.ts';

export const DEFAULT_LIMITS: Limits = { timeoutSeconds: 10, memoryMegabytes: 512 };
/** What local time, collation and loading the addon depend on. The rest would only slow the start. */
const INHERITED = ['TZ', 'LANG', 'LC_ALL', 'LC_TIME', 'LC_COLLATE', 'LD_LIBRARY_PATH', 'PATH', 'SystemRoot'];

/** Enough to keep the isolate busy while this process reads and writes. An answer's bytes last about that long. */
export const MAX_REQUESTS_AHEAD = 3;

export interface Answer extends Reply {
  bytes: Buffer;
}

/** A process that runs one program in an isolate. It starts at once, so that it boots while the program is compiled. */
export class Sandbox {
  /** The input being read, for error messages. */
  inputName = '';
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly waiting: { resolve: (answer: Answer) => void; reject: (error: Error) => void }[] = [];
  private readonly answers = new BufferRing(MAX_REQUESTS_AHEAD + 4);
  private limits = DEFAULT_LIMITS;
  private diagnostics = '';
  private ending: string | undefined;
  explain: (failure: Failure) => HistxError = ({ message, hint }) => new HistxError(message, hint);

  constructor() {
    const env = Object.fromEntries(INHERITED.map((name) => [name, readVariable(name)]));
    // isolated-vm requires the flag. The folder keeps a core dump, with history in it, out of the user's own.
    this.child = spawn(execPath, ['--no-node-snapshot', packagePath('dist/sandbox.js')], { env, cwd: tmpdir() });
    this.child.stdin.on('error', () => {});
    this.child.stderr.on('data', (text) => {
      this.diagnostics += text;
    });
    this.child.stdout.on(
      'data',
      splitFrames((frame) => this.receive(frame)),
    );
    this.child.on('error', (error) => this.end(error.message));
    this.child.on('close', (code, signal) => this.end(signal ?? `exit status ${code}`));
  }

  load(program: Program, limits: Limits): void {
    const { bodies, firstLines } = linkBodies(program);
    this.limits = limits;
    this.explain = (failure) => explainFailure(failure, program.stages, firstLines);
    this.child.stdin.write(startFrame(JSON.stringify({ program, bodies, limits }), 0));
  }

  /** Answers come in the order of the requests. */
  request(request: Request, chunk?: Buffer): Promise<Answer> {
    const answer = new Promise<Answer>((resolve, reject) => this.waiting.push({ resolve, reject }));
    // Whoever sends ahead awaits it later, or not at all after an earlier failure.
    answer.catch(() => {});
    if (this.ending !== undefined) this.end(this.ending);
    const { stdin } = this.child;
    stdin.cork();
    stdin.write(startFrame(JSON.stringify(request), chunk?.length ?? 0));
    if (chunk !== undefined) stdin.write(chunk);
    stdin.uncork();
    return answer;
  }

  close(): void {
    this.child.kill('SIGKILL');
  }

  private receive({ header, body }: Frame): void {
    const reply: Reply = JSON.parse(header);
    this.waiting.shift()?.resolve({ ...reply, bytes: this.answers.hold(body) });
  }

  private end(ending: string): void {
    this.ending = ending;
    for (const { reject } of this.waiting.splice(0)) reject(this.explainEnding(ending));
  }

  private explainEnding(ending: string): HistxError {
    const report = /^\{"reason".*/m.exec(this.diagnostics)?.[0];
    const isAbort =
      /out of memory|allocation fail|invalid (?:table )?size/i.test(this.diagnostics) ||
      /^SIG(?:ABRT|TRAP|ILL)$/.test(ending);
    const stop: Stop | undefined =
      report === undefined ? (isAbort ? { reason: 'memory', line: 0 } : undefined) : JSON.parse(report);
    const at = stop !== undefined && 'line' in stop && stop.line > 0 ? `, at ${this.inputName}:${stop.line}` : '';
    switch (stop?.reason) {
      case 'timeout':
        return new HistxError(
          `the script timed out: no progress for ${this.limits.timeoutSeconds} s${at}`,
          'Look for an endless loop or a runaway regular expression, or allow more with --timeout SECONDS.',
        );
      case 'memory':
        return new HistxError(
          `the script ran out of memory (${this.limits.memoryMegabytes} MB)${at}`,
          'Keep less, or allow more with --memory MB.',
        );
      case 'addon':
        return new HistxError(`cannot load isolated-vm, the sandbox for scripts: ${stop.message}`, describeAddonFix());
      case 'import':
        return new HistxError(
          `${stop.script} imports "${stop.message}"`,
          `${SANDBOX_HINT} For types, write \`import type\`.`,
        );
      case 'thrown':
        return this.explain(stop.failure);
      default:
        return new HistxError(
          `the script's sandbox ended unexpectedly (${ending})`,
          'If the system ran out of memory, lower --memory. `histx doctor` checks the sandbox.',
        );
    }
  }
}
