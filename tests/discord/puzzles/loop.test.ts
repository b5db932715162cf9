import { expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { startContest, submit } from '../../support/contest.js';
import { fill, formOf } from '../../support/forms.js';
import { DOUBLE } from '../../support/packs.js';

it('a grid is read, tried, mended by one square, submitted and ticked off', async () => {
  const { ana, ben } = await openScene();
  const list = (await ana.slash('puzzle list')).message;
  const statement = (await ana.click(list, 'Two and two')).message;
  const attempt = await fill(ana, statement, 'Try', { code: 'in in v\n. . -\n. . out\n. . end' });
  expect(attempt).toMatchObject({
    ephemeral: true,
    files: [{}],
    content: expect.stringMatching(/0 of 2 examples[\s\S]*in in v[\s\S]*actual {3}-4/),
  });
  expect(await say(ana, 'puzzle top', { puzzle: 'add' })).not.toContain('<@');

  const form = await ana.click(attempt, 'Change a square');
  expect(formOf(form).text).toContain('   c1 c2 c3\nr1 in in v');
  expect((await ana.submit(form, { changes: 'r2c3 +\nr9' })).message.content).toMatch(
    /is not a change[\s\S]*You wrote:\nr2c3/,
  );
  await fill(ana, attempt, 'Change a square', { changes: 'r2c3 +' });
  expect(attempt).toMatchObject({ files: [{}], content: expect.stringContaining('2 of 2 examples passed') });
  await ana.click(attempt, 'Submit');
  expect(attempt.content).toContain('Accepted');
  expect((await ana.click(attempt, 'Next puzzle')).message.content).toContain('Count to a hundred');
  const buttonsFor = async (person) => (await person.slash('puzzle list')).message.buttons[0];
  expect([await buttonsFor(ana), await buttonsFor(ben)]).toEqual(['✓ Two and two', 'Two and two']);
});

it('every form opens with the latest code and language, and the debugger leads back to it', async () => {
  const { ana, ben } = await openScene();
  const verdict = (await ana.slash('puzzle submit', { puzzle: 'add', code: 'read; write $' })).message;
  const debug = (await ana.click(verdict, 'Debug')).message;
  await ana.click(debug, 'Step');
  const statement = (await ben.slash('puzzle show', { puzzle: 'add' })).message;
  for (const opened of [
    ana.click(verdict, 'Submit again'),
    ana.click(verdict, 'Try'),
    ana.click(debug, 'Submit'),
    ana.click(statement, 'Submit'),
    ana.slash('puzzle submit', { puzzle: 'add' }),
  ])
    expect(formOf(await opened)).toMatchObject({ code: 'read; write $', language: 'runes' });
  expect(formOf(await ben.click(statement, 'Try'))).toMatchObject({ code: undefined, language: 'auto' });

  await fill(ana, debug, 'Edit', { code: 'read 0; read; plus $0; write $' });
  expect((await ana.click(debug, 'Submit')).message.content).toContain('Accepted');
});

it('a try in a contest costs no submission, and a frozen contest shows no ticks in public', async () => {
  const { ana, host } = await startContest({ builtIn: 'add' });
  const attempt = await fill(ana, (await ana.slash('puzzle show', { puzzle: 'secret-double' })).message, 'Try', {
    code: DOUBLE,
  });
  expect(await say(ana, 'team submissions')).toContain('None yet');
  expect((await ana.click(attempt, 'Submit')).message.content).toContain('49 submissions left');
  expect((await ana.click(attempt, 'Next puzzle')).message.content).toContain('Two and two');
  await say(host, 'contest freeze');
  expect((await ana.slash('puzzle list')).message).toMatchObject({
    ephemeral: true,
    buttons: ['✓ Secret double', 'Two and two', 'Practice puzzles'],
  });
  expect((await ana.slash('puzzle list', { private: false })).message.buttons).toEqual([
    'Secret double',
    'Two and two',
    'Practice puzzles',
  ]);
});

it('a program that never halts gets the same diagnosis in every view and in a verdict', async () => {
  const { ana } = await openScene();
  const program = { code: 'in in + out 1 pop v; . . . . . . ^', input: '19 23', steps: 1000 };
  const [diagnosis] = /🔁 .*/.exec(await say(ana, 'run', program));
  const answers = [
    await say(ana, 'trace', program),
    await say(ana, 'dump', program),
    await say(ana, 'debug', { ...program, at: 5000 }),
    await say(ana, 'animate', { ...program, frames: 2 }),
    await submit(ana, program.code, 'add'),
  ];
  for (const answer of answers)
    expect([answer.includes(diagnosis), answer.includes('Raise it')]).toEqual([true, false]);
});

it("a run's board can be changed too, and is redrawn", async () => {
  const { ana } = await openScene();
  const { message } = await ana.slash('run', { code: 'in 7 + out end', input: '6' });
  await fill(ana, message, 'Change a square', { changes: 'r1c3 *' });
  expect(message).toMatchObject({ files: [{}], content: expect.stringContaining('Output: 42') });
});

it.each([
  ['puzzle show', { puzzle: 'gdc' }, 'gcd'],
  ['puzzle submit', { puzzle: 'fibonaci' }, 'fibonacci'],
  ['puzzle show', { puzzle: 'factoriel1' }, 'factorial'],
  ['run', { code: 'label loop; goto lop' }, 'loop'],
  ['run', { code: 'get 5; wirte $' }, 'write'],
  ['run', { code: 'ni dup * out end' }, 'in'],
  ['run', { code: '6 7 * print end' }, 'out'],
  ['run', { code: 'INIT; LABEL L; GOTO K' }, 'L'],
  ['run', { code: 'INIT; Z <- 1; HLAT' }, 'HALT'],
  ['help', { instruction: 'gotto' }, 'goto'],
])('/%s %j suggests %s', async (command, options, meant) => {
  expect(await say((await openScene()).ana, command, options)).toContain(`Did you mean ${meant}?`);
});

it('changes to a board that is no longer in the draft are handed back, with the hint', async () => {
  const { ana } = await openScene();
  const statement = (await ana.slash('puzzle show', { puzzle: 'add' })).message;
  const attempt = await fill(ana, statement, 'Try', { code: 'in in * out end' });
  const form = await ana.click(attempt, 'Change a square');
  await fill(ana, statement, 'Try', { code: '```\n```', language: 'auto' });
  const { message } = await ana.submit(form, { changes: 'r1c3 +\nr1c6 .' });
  expect(message.content).toMatch(/no program here.*Put the code between.*You wrote:\nr1c3 \+/s);
  expect(message.buttons).toEqual(['Change a square']);
});
