import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { Allowance } from '../../src/sandbox/allowance.js';
import { FairQueue } from '../../src/sandbox/queue.js';
import { Sandbox } from '../../src/sandbox/sandbox.js';
import { readAndRunIn } from '../support/jobs.js';
import { HUNGRY, requestFor, SLOW } from '../support/programs.js';

const MISBEHAVING = new URL('./misbehaving-worker.js', import.meta.url).href;
const QUICK = requestFor({ code: 'abae il' });
let sandbox: Sandbox;

function open(limits = {}, worker?) {
  sandbox = new Sandbox({ ...DEFAULT_LIMITS, jobMs: 40_000, ...limits }, { worker });
}

async function reportOf(sent) {
  return (await readAndRunIn(sandbox, sent)).report;
}

describe('the sandbox', () => {
  afterEach(async () => {
    vi.unstubAllEnvs();
    await sandbox.close();
  });

  it('applies the step and output caps, and never more steps than the highest cap', async () => {
    open({ defaultSteps: 100, maxSteps: 500, maxOutput: 3 });
    expect(await reportOf(requestFor({ code: 'lb gb' }))).toMatchObject({ status: 'step-limit', steps: 100 });
    expect(await reportOf(requestFor({ code: 'lb gb' }, 9999))).toMatchObject({ steps: 500 });
    expect(await reportOf(requestFor({ code: 'ihf ge' }))).toMatchObject({
      status: 'output-limit',
      output: ['5', '5', '5'],
    });
  });

  it('refuses a program or an input over the size limit', async () => {
    open({ maxBytes: 1024 });
    for (const repeats of [400, 40_000]) {
      const { status, error } = await reportOf(requestFor({ code: 'il '.repeat(repeats) }));
      expect([status, error?.message]).toEqual(['syntax-error', 'The program is over the limit of 1 KiB.']);
    }
    const { status, error } = await reportOf(requestFor({ code: 'h il', input: '1 '.repeat(600) }));
    expect([status, error?.code]).toEqual(['input-error', 'input-too-large']);
  });

  it('ends a job at the time limit, and that costs no other job', async () => {
    open({ jobMs: 2500, maxSteps: 1e10 });
    expect(await reportOf(requestFor(SLOW, 1e10))).toMatchObject({
      status: 'resource-limit',
      error: { code: 'time-limit' },
    });
    expect((await reportOf(QUICK)).output).toEqual(['10']);
  });

  it.each([
    [20, { message: expect.stringMatching(/^This host was busy/), hint: undefined }],
    [100, { message: 'The run was stopped at the time limit of 0.1 s.', hint: expect.stringContaining('try again') }],
  ])('tells from %i ms of CPU time in 100 whether a time limit was down to the host', async (cpuMs, expected) => {
    const usage = vi.spyOn(process, 'cpuUsage').mockReturnValue({ user: cpuMs * 1000, system: 0 });
    onTestFinished(() => usage.mockRestore());
    open({ jobMs: 100 }, MISBEHAVING);
    await expect(sandbox.run('ana', 'run', { act: 'spin' })).rejects.toMatchObject({ code: 'time-limit', ...expected });
  });

  it('ends a job at the heap limit, and that costs no other job', async () => {
    open({ heapMib: 64 });
    expect(await reportOf(requestFor(HUNGRY))).toMatchObject({
      status: 'resource-limit',
      error: { code: 'memory-limit' },
    });
    expect((await reportOf(QUICK)).output).toEqual(['10']);
  });

  it("answers one user while another's jobs never end", async () => {
    open({}, MISBEHAVING);
    const endless = [1, 2].map(() => sandbox.run('ana', 'run', { act: 'spin' }).catch(() => 'ended'));
    expect(await Promise.race([...endless, sandbox.run('ben', 'run', {})])).toHaveProperty('environment');
    expect(sandbox.queueDepth).toBe(1);
  });

  it('refuses a job when the queue is full', async () => {
    open({ queueSize: 1 }, MISBEHAVING);
    for (const owner of ['a', 'b', 'c']) sandbox.run(owner, 'run', { act: 'spin' }).catch(() => undefined);
    await expect(sandbox.run('d', 'run', {})).rejects.toMatchObject({ code: 'busy' });
  });

  it('replaces a crashed worker, and passes our own bugs on as they are', async () => {
    open({}, MISBEHAVING);
    for (let crash = 0; crash < 3; crash++) {
      await expect(sandbox.run('ana', 'run', { act: 'exit' })).rejects.toMatchObject({ code: 'worker-crashed' });
    }
    await expect(sandbox.run('ana', 'run', { act: 'throw' })).rejects.toThrow('a bug of ours');
    expect(await sandbox.run('ana', 'run', {})).toHaveProperty('environment');
  });

  it('gives workers none of the environment', async () => {
    vi.stubEnv('DISCORD_TOKEN', 'secret');
    open({}, MISBEHAVING);
    expect(await sandbox.run('ana', 'run', {})).toEqual({ environment: {} });
  });
});

describe('the queue', () => {
  it('lets others pass an owner who already has a job running', async () => {
    const queue = new FairQueue({ main: 2, quick: 0 });
    const started = [];
    const job = (owner, name) => queue.run(owner, 0, async () => started.push(name));
    await Promise.all([job('ana', 'a1'), job('ana', 'a2'), job('ben', 'b1'), job('cyril', 'c1')]);
    expect(started).toEqual(['a1', 'b1', 'a2', 'c1']);
  });
});

describe('the allowance', () => {
  it('allows a burst, then one job per refill, for each user apart', () => {
    const allowance = new Allowance(10, 1);
    expect(Array.from({ length: 11 }, () => allowance.take('ana', 0))).toEqual([...Array(10).fill(0), 1000]);
    expect(allowance.take('ben', 0)).toBe(0);
    expect(allowance.take('ana', 400)).toBe(600);
    expect([allowance.take('ana', 1000), allowance.take('ana', 1000)]).toEqual([0, 1000]);
  });

  it('does not save up beyond the burst', () => {
    const allowance = new Allowance(2, 1);
    allowance.take('ana', 0);
    expect([1, 2, 3].map(() => allowance.take('ana', 60_000))).toEqual([0, 0, 1000]);
  });
});
