import { type Input, retainInput } from '../files/input.ts';
import { createTally, type Tally } from '../formats/rewriter.ts';
import { BufferRing } from './buffer-ring.ts';
import type { Event, Limits, PassMode, PassOptions, Program, RecipeInfo, Request } from './protocol.ts';
import { type Answer, DEFAULT_LIMITS, MAX_REQUESTS_AHEAD, Sandbox } from './sandbox.ts';

export interface Run extends PassOptions {
  program: Program;
  limits: Limits;
  onBytes: (bytes: Buffer) => void;
  onEvents: (events: Event[]) => void;
}

/** Runs a program over the inputs as one stream, and closes the sandbox. */
export async function runProgram(sandbox: Sandbox, given: [Input, ...Input[]], run: Run): Promise<Tally> {
  let tally = createTally();
  const take = (answer: Answer): Answer => {
    if (answer.bytes.length > 0) run.onBytes(answer.bytes);
    if (answer.events?.length) run.onEvents(answer.events);
    if (answer.failure) throw sandbox.explain(answer.failure);
    tally = answer.tally ?? tally;
    return answer;
  };
  const ring = new BufferRing(MAX_REQUESTS_AHEAD + 2);
  const runPass = async (inputs: Input[], mode: PassMode): Promise<void> => {
    // Each answer is taken as it comes, in order, even while a slow pipe keeps the next chunk waiting.
    const ahead: Promise<unknown>[] = [];
    let fail: (error: unknown) => void = () => {};
    const send = (request: Request, chunk?: Buffer): void => {
      const answer = sandbox.request(request, chunk);
      const taken = (ahead.at(-1) ?? Promise.resolve()).then(() => answer).then(take);
      taken.catch((error) => fail(error));
      ahead.push(taken);
    };
    const feed = async (): Promise<void> => {
      for (const [index, { source, chunks }] of inputs.entries()) {
        await ahead.at(-1);
        sandbox.inputName = source.name;
        send(
          index === 0
            ? { step: 'pass', mode, source, isStrict: run.isStrict, reportsChanges: run.reportsChanges }
            : { step: 'next', source },
        );
        for await (const chunk of chunks()) {
          send({ step: 'chunk' }, ring.hold(chunk));
          if (ahead.length > MAX_REQUESTS_AHEAD) await ahead.shift();
        }
      }
      send({ step: 'end' });
      await ahead.at(-1);
    };
    await new Promise((resolve, reject) => {
      fail = reject;
      feed().then(resolve, reject);
    });
  };

  try {
    sandbox.load(run.program, run.limits);
    const { prepasses = 0 } = take(await sandbox.request({ step: 'start', source: given[0].source }));
    const inputs = prepasses === 0 ? given : await Promise.all(given.map(retainInput));
    for (let count = 0; count < prepasses; count++) await runPass(inputs, 'prepass');
    await runPass(inputs, run.mode);
    return tally;
  } finally {
    sandbox.close();
  }
}

/** What a recipe says of itself. Even that takes running it, and so the sandbox. */
export async function describeRecipes(stages: Program['stages']): Promise<RecipeInfo[]> {
  const sandbox = new Sandbox();
  try {
    sandbox.load({ stages, begin: [], end: [], args: {}, isQuiet: false, now: Date.now(), range: {} }, DEFAULT_LIMITS);
    const { recipes = [], failure } = await sandbox.request({ step: 'describe' });
    if (failure) throw sandbox.explain(failure);
    return recipes;
  } finally {
    sandbox.close();
  }
}
