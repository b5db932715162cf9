import { describe, expect, it } from 'vitest';
import { openScene } from '../../support/bot.js';
import { stateIn } from '../../support/forms.js';
import { frameDelays } from '../../support/gif.js';

const COUNT = 'get 3; label loop; write $; set 7; minus 1; if; goto loop';
const PROGRAMS = ['abae il', '6 7 * out end', 'KAH VA', 'INIT; Z <- 7; HALT'];

it('a run has Trace, Dump and Debug buttons in all four languages', async () => {
  const { ana, ben } = await openScene();
  for (const code of PROGRAMS) {
    const { message } = await ana.slash('run', { code });
    expect((await ana.click(message, 'Trace')).message.content).toContain('printed');
    const dump = (await ana.click(message, 'Dump')).message;
    expect(dump).toMatchObject({ ephemeral: false, content: expect.stringContaining('Output:') });
    expect([dump.files[0].data.toString('latin1', 1, 4), dump.files[0].description]).toEqual([
      'PNG',
      expect.stringContaining('halted after'),
    ]);
    expect((await ben.click(message, 'Debug')).message).toMatchObject({
      ephemeral: true,
      content: expect.stringContaining('at the start'),
    });
  }
});

it('a proven loop is shown in place of its 10,000 values', async () => {
  const { ana } = await openScene();
  const { message } = await ana.slash('run', { code: 'ihf ge' });
  expect(message.content).toContain(
    '```\n5 5 5 …\n```\n🔁 Never halts: from step 1 it repeats every 2 steps, printing 5.',
  );
  expect(message.files).toEqual([]);
  expect((await ana.slash('run', { code: '+A', language: 'kreslo' })).message.content).not.toContain('Never');
});

describe('/trace', () => {
  it('starts at any step, pages through it and keeps its file', async () => {
    const { ana } = await openScene();
    const { message } = await ana.slash('trace', { code: '+A +B', language: 'kreslo', from: 9_000_000 });
    expect(message.content).toContain('Steps 9,000,000–9,000,014 of 10,000,000.');
    expect(message.content).toContain('B 4499999 → 4500000');
    expect(String(message.files[0].data).trim().split('\n')).toHaveLength(10_000);
    for (const [label, range] of [
      ['Next', '9,000,015–9,000,029'],
      ['Previous', '9,000,000–9,000,014'],
      ['Last', '9,999,986–10,000,000'],
      ['First', '1–15'],
    ]) {
      await ana.click(message, label);
      expect([message.content, message.files.length]).toEqual([expect.stringContaining(`Steps ${range} of`), 1]);
    }
  });

  it('narrates CPU phases on request', async () => {
    const { ana } = await openScene();
    const { message } = await ana.slash('trace', { code: 'KAH VA' });
    await ana.click(message, 'Phases');
    expect(message.content).toContain('3 move IP: Z → C');
  });
});

it('/dump works at a step, after an error, and through the form', async () => {
  const { ana } = await openScene();
  const { message } = await ana.submit(await ana.slash('dump', { at: 2 }), { code: '5 6 0 / end' });
  expect(message.content).toMatch(/Stack: 5 6\n[\s\S]*after step 2$/);
  expect((await ana.slash('dump', { code: '5 6 0 / end' })).message.content).toMatch(
    /Failed: \/ at r1c4[\s\S]*Division by zero/,
  );
  expect((await ana.slash('dump', { code: '5 66 end' })).message).toMatchObject({
    files: [],
    content: expect.stringContaining('syntax error'),
  });
});

describe('/debug', () => {
  it('moves both ways in one message with one picture, across a restart', async () => {
    const scene = await openScene();
    const { ana } = scene;
    const { message } = await ana.slash('debug', { code: 'lb cb gb', steps: 5000 });
    for (const [label, step] of [
      ['Step', 1],
      ['Forward 100 steps', 101],
      ['+10', 111],
      ['Back', 110],
      ['Back 10 steps', 100],
      ['End', 5000],
      ['Back 100 steps', 4900],
      ['Start', 0],
    ]) {
      if (label === 'End') await scene.restart();
      await (label.endsWith('steps') ? ana.select(message, label) : ana.click(message, label));
      expect(message.files.map(({ name }) => name)).toEqual([`step-${step}.png`]);
    }
    await ana.submit(await ana.select(message, 'Go to a step'), { step: '1,500' });
    expect(message.content).toContain('after step 1,500');
    expect((await ana.submit(await ana.select(message, 'Go to a step'), { step: '1.5' })).message.content).toContain(
      'is not a step',
    );
  });

  it('stops at a place, an output or a watch, and finds what last wrote it', async () => {
    const { ana } = await openScene();
    const { message } = await ana.slash('debug', { code: COUNT });
    const setStops = async (stops) => ana.submit(await ana.select(message, 'Set stops'), stops);
    const after = async (label) => (await ana.click(message, label)).message.content;
    const reverse = async () => (await ana.select(message, 'Reverse to the last stop')).message.content;

    await setStops({ place: '5' });
    expect(await after('Continue')).toMatch(/Stopped at #5[\s\S]*after step 4/);
    await setStops({ place: '', output: 'yes' });
    expect(await after('Continue')).toMatch(/step 9 printed/);
    expect(stateIn(message)).toMatch(/Output: 3 2$/);
    await setStops({ output: 'no', watch: '7' });
    await after('End');
    expect(await reverse()).toContain('was last written at step 16, by set 7 at #4: \\[7\\] 2 → 1.');
    expect(await reverse()).toContain('at step 10');
    expect((await setStops({ watch: 'a:b' })).message).toMatchObject({
      ephemeral: true,
      content: expect.stringContaining('is not a cell'),
    });
  });

  it('steps over empty squares both ways, and says what the last instruction did', async () => {
    const { ana } = await openScene();
    const { message } = await ana.slash('debug', { code: '7 . . . v; . . . . .; . end . out <-' });
    const steps = [];
    for (const label of ['Step', 'Step', 'Step', 'Step', 'Step', 'Back', 'Back', 'Back', 'Back', 'Back', 'Step'])
      steps.push((await ana.click(message, label)).message.files[0].name.match(/\d+/)[0]);
    expect(steps.join(' ')).toBe('4 6 7 9 10 9 7 6 4 0 4');
    expect(stateIn(message)).toContain('Last: 7 at r1c1: pushed 7. Next: v at r1c5');
    expect(message.content).toBe('-# Kreslo (detected) · after step 4');
  });

  it('never has more than ten buttons, and those of older messages still work', async () => {
    const { ana } = await openScene({ env: { RUNEBOX_WEB_URL: 'https://play.example.org/' } });
    const { message } = await ana.slash('debug', { code: '+A $A pop', steps: 500 });
    expect(message.buttons).toHaveLength(10);
    await ana.click(message, 'End');
    expect(message.buttons).toEqual(expect.arrayContaining(['Fix', 'Run longer', 'Change a square']));
    expect(message.buttons).toHaveLength(10);

    const start = message.components.flatMap((row) => row.components).find(({ label }) => label === 'Start');
    const runId = start.custom_id.split(':')[2];
    const clickOld = (id) => {
      message.components = [{ type: 1, components: [{ ...start, custom_id: id }] }];
      return ana.click(message, 'Start');
    };
    expect((await clickOld(`turn:8:${runId}:debug:500:2:r1c2::`)).message.files[0].name).toBe('step-499.png');
    await ana.submit(await clickOld(`goto:${runId}:499:0:::`), { step: '7' });
    await ana.submit(await clickOld(`stops:${runId}:7:0:::`), { watch: 'A' });
    expect(message.content).toMatch(/on a write to A[\s\S]*after step 7/);
  });

  it('gives anybody else a private copy, which then moves in place', async () => {
    const { ana, ben } = await openScene();
    const { message } = await ana.slash('debug', { code: COUNT });
    const copy = (await ben.click(message, 'Step')).message;
    await Promise.all([ben.click(copy, 'Step'), ana.click(message, '+10')]);
    expect([copy.ephemeral, copy.files[0].name, message.files[0].name]).toEqual([true, 'step-2.png', 'step-10.png']);
  });
});

it("/animate keeps within the interaction's attachment limit", async () => {
  const { ana } = await openScene();
  const { message } = await ana
    .with({ attachmentSizeLimit: 150_000 })
    .slash('animate', { code: 'lb cb bl gb', to: 200 });
  expect(message.content).toContain(`Steps 0 to 200 in ${frameDelays(message.files[0].data).length} frames,`);
  expect(message.files[0].data.length).toBeLessThanOrEqual(150_000);
});

it('/trace shows an empty cell as empty, and a Z that was written as Z', async () => {
  const { ana } = await openScene();
  const trace = async (code) => (await ana.slash('trace', { code, language: 'cpu' })).message.content;
  expect(await trace('BM')).toMatch(/2 M · +halted/);
  expect(await trace('BM M: Z')).toMatch(/2 M Z +halted/);
});
