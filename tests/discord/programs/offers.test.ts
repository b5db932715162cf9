import { expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { startContest } from '../../support/contest.js';
import { fill, formOf, stateIn } from '../../support/forms.js';

it('Fix changes nothing until it is tapped, then runs again: in place for the author, as a copy for others', async () => {
  const { ana, ben } = await openScene();
  const { message } = await ana.slash('run', { code: 'goto lop; label loop; read; print $', input: '7' });
  expect(message.content).toContain('🔧 Fix: change “lop” to “loop”');
  expect(formOf(await ana.click(message, 'Edit')).code).toContain('goto lop;');

  const copy = await ben.click(message, 'Fix');
  expect([copy.updated, message.content]).toEqual([false, expect.stringContaining('no label named')]);
  await ana.click(message, 'Fix');
  expect(message.content).toMatch(/Done: change “lop” to “loop”[\s\S]*Fix: change “print” to “write”/);
  await ana.click(message, 'Fix');
  expect([message.content, message.buttons]).toEqual([
    expect.stringContaining('\n7\n'),
    expect.not.arrayContaining(['Fix']),
  ]);
  expect(formOf(await ana.click(message, 'Edit'))).toMatchObject({
    code: 'goto loop; label loop; read; write $',
  });
});

it('Fix is there at the end of every view, and keeps the view', async () => {
  const { ana } = await openScene();
  const code = 'KAA JA VA HAD MD';
  const trace = (await ana.slash('trace', { code, language: 'cpu' })).message;
  await ana.click(trace, 'Fix');
  expect(trace.content).toContain('Steps 1–14 of 14');
  const debug = (await ana.slash('debug', { code, language: 'cpu' })).message;
  expect(debug.buttons).not.toContain('Fix');
  await ana.click(debug, 'End');
  expect(debug.buttons).toContain('Fix');
});

it('Run longer goes to the highest cap, and is not offered where it cannot help', async () => {
  const { ana } = await openScene({ env: { RUNEBOX_MAX_STEPS: '5000', RUNEBOX_DEFAULT_STEPS: '100' } });
  const { message } = await ana.slash('run', { code: '-[-]++++++++[>++++++++<-]>+.', language: 'brainfuck' });
  await ana.click(message, 'Run longer');
  expect(message.content).toContain('\nA\n');

  const counting = (await ana.slash('dump', { code: '+A skip end' })).message;
  await ana.click(counting, 'Run longer');
  expect(counting.content).toContain('step cap of 5,000. That is the highest');
  const proven = (await ana.slash('run', { code: '+[]', language: 'brainfuck' })).message;
  const halfway = (await ana.slash('dump', { code: '+A skip end', at: 50 })).message;
  for (const { buttons } of [message, counting, proven, halfway]) expect(buttons).not.toContain('Run longer');
});

it('in a lesson, Fix mends the draft and judges it again', async () => {
  const { ana } = await openScene();
  const lesson = (await ana.slash('learn', { language: 'runes' })).message;
  await fill(ana, lesson, 'Edit', { code: 'print 42' });
  await ana.click(lesson, 'Fix');
  expect(lesson.content).toContain('That works!');
});

it('under a verdict, Fix only tries the code, and costs no submission', async () => {
  const { ana } = await startContest({ builtIn: 'add' });
  const verdict = (await ana.slash('puzzle submit', { puzzle: 'add', code: 'in in + out' })).message;
  const before = await say(ana, 'team submissions');
  await ana.click(verdict, 'Fix');
  expect(verdict.content).toMatch(/2 of 2 examples passed[\s\S]*in in \+ out end/);
  expect(await say(ana, 'team submissions')).toBe(before);
});

it('/run offers to take and show numbers, and they stay numbers in every view and through an edit', async () => {
  const { ana } = await openScene();
  const { message } = await ana.slash('run', { code: ',>,<[>+<-]>.', input: '2 3' });
  expect(message.content).toContain('\nR\n');
  await ana.click(message, 'As numbers');
  expect([message.content, message.buttons]).toEqual([
    expect.stringContaining('\n5\n'),
    expect.not.arrayContaining(['As numbers']),
  ]);
  expect(stateIn((await ana.click(message, 'Debug')).message)).toContain('Input left: 2 3');

  const form = await ana.click(message, 'Edit');
  expect(form.modal.components.at(-1).component.value).toBe('2 3');
  await ana.submit(form, { input: '60, 5' });
  expect(message.content).toContain('\n65\n');
  expect((await ana.click(message, 'Trace')).message.files[0].data.toString()).toMatch(/printed 65, halted/);
  await fill(ana, message, 'Edit', { input: '!!' });
  expect(message.content).toMatch(/\nB\n[\s\S]*so it was read as text/);

  const unprintable = (await ana.slash('run', { code: '+++[.-]' })).message;
  await ana.click(unprintable, 'As numbers');
  expect(unprintable.content).toContain('\n3 2 1\n');
});

it("Brainfuck's lessons on numbers show numbers, and those on letters show letters", async () => {
  const { ana } = await openScene();
  const { message } = await ana.slash('learn', { language: 'brainfuck' });
  await ana.select(message, 'brainfuck.add');
  await fill(ana, message, 'Edit', { code: ',>,.' });
  expect(stateIn((await ana.click(message, 'Debug')).message)).toContain('Input left: 2 3');
  expect(stateIn((await ana.click(message, 'End')).message)).toMatch(/Output: 3$/);
  await ana.click(message, 'Back to the lesson');
  await ana.select(message, 'brainfuck.list');
  expect(message.content).toContain('With the input 2 5 9, this prints 5 9.');
  await ana.select(message, 'brainfuck.tape');
  expect(stateIn((await ana.click(message, 'Step through the example')).message)).toContain('Input left: HI');
});
