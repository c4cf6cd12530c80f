import { HistxError } from '../errors.ts';
import { describeAddonFix } from './addon.ts';
import { linkBodies } from './compile.ts';
import { type Frame, splitFrames, startFrame } from './frames.ts';
import { explainFailure, SANDBOX_HINT } from './mistakes.ts';
import type { Failure, Limits, Program, Reply, Request, Stop } from './protocol.ts';
import { type SandboxProcess, startSandboxProcess } from './sandbox-process.ts';

export const DEFAULT_LIMITS: Limits = { timeoutSeconds: 10, memoryMegabytes: 512 };

export interface Answer extends Reply {
  /** They last only for the call that is given them. */
  bytes: Buffer;
}

interface Waiter {
  take: (answer: Answer) => void;
  resolve: (reply: Reply) => void;
}

/** A process that runs one program in an isolate. */
export class Sandbox {
  private static spare: Sandbox | undefined;
  /** The input being read, for error messages. */
  inputName = '';
  private readonly child: SandboxProcess;
  /** Rejects at the first failure, after which no answer is taken. */
  readonly failure: Promise<never>;
  private readonly waiting: Waiter[] = [];
  private fail: (error: unknown) => void = () => {};
  private written: Promise<unknown> = Promise.resolve();
  private limits = DEFAULT_LIMITS;
  private diagnostics = '';
  private explain: (failure: Failure) => HistxError = ({ message, hint }) => new HistxError(message, hint);

  /** Keeps a process that has been started already for the next `open`. */
  static keepSpare(child: SandboxProcess): void {
    Sandbox.spare = new Sandbox(child);
  }

  /** Each run has a sandbox of its own, so that no state carries over. */
  static open(): Sandbox {
    const sandbox = Sandbox.spare ?? new Sandbox(startSandboxProcess());
    Sandbox.spare = undefined;
    return sandbox;
  }

  private constructor(child: SandboxProcess) {
    this.child = child;
    this.failure = new Promise((_, reject) => {
      this.fail = (error) => {
        this.waiting.length = 0;
        this.child.stdout.removeAllListeners('data');
        reject(error);
      };
    });
    // A spare's end is no fault, nor is that of one which was closed.
    this.failure.catch(() => {});
    this.child.stdin.on('error', () => {});
    this.child.stderr.on('data', (text) => {
      this.diagnostics += text;
    });
    this.child.stdout.on(
      'data',
      splitFrames((frame) => this.receive(frame)),
    );
    this.child.on('error', (error) => this.fail(this.explainEnding(error.message)));
    this.child.on('close', (code, signal) => this.fail(this.explainEnding(signal ?? `exit status ${code}`)));
  }

  load(program: Program, limits: Limits): void {
    const { bodies, firstLines } = linkBodies(program);
    this.limits = limits;
    this.explain = (failure) => explainFailure(failure, program.stages, firstLines);
    this.child.stdin.write(startFrame(JSON.stringify({ program, bodies, limits }), 0));
  }

  /** `take` gets each answer as it comes, in order, even one that reports a failure. */
  request(request: Request, take: Waiter['take'] = () => {}, chunk: Buffer = Buffer.alloc(0)): Promise<Reply> {
    const { stdin } = this.child;
    stdin.cork();
    stdin.write(startFrame(JSON.stringify(request), chunk.length));
    this.written = new Promise((resolve) => stdin.write(chunk, resolve));
    stdin.uncork();
    return new Promise((resolve) => this.waiting.push({ take, resolve }));
  }

  /** Resolves when the last request's chunk has left this process, and its memory may be used again. */
  flush(): Promise<unknown> {
    return this.written;
  }

  close(): void {
    this.child.kill('SIGKILL');
  }

  private receive({ header, body }: Frame): void {
    const waiter = this.waiting.shift();
    if (waiter === undefined) return;
    try {
      const reply: Reply = JSON.parse(header);
      waiter.take({ ...reply, bytes: body });
      if (reply.failure) throw this.explain(reply.failure);
      waiter.resolve(reply);
    } catch (error) {
      this.fail(error);
    }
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
