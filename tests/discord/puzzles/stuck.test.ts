import { describe, expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { startContest } from '../../support/contest.js';
import { fill, formOf, stateIn } from '../../support/forms.js';
import { DOUBLE, doublePack } from '../../support/packs.js';

/** Adds, unless the sum is above 100. So it passes the examples of `add`. */
const SMALL_SUMS = 'INIT; Z <- A + B; H <- 10 * 9 + 9; IF Z > H; Z <- 0; HALT';
const submitted = async (person, code, puzzle) => (await person.slash('puzzle submit', { puzzle, code })).message;

describe('a hidden test that fails', () => {
  it('is shown in practice, opens in the debugger, and is tried again until it passes', async () => {
    const { ana } = await openScene();
    const verdict = await submitted(ana, SMALL_SUMS, 'add');
    const [, a, b, sum] = /Smallest failing test: wrong answer\ninput +(\d+) (\d+)\nexpected (\d+)\nactual +0/.exec(
      verdict.content,
    );
    expect([Number(a) + Number(b), Number(sum) > 99]).toEqual([Number(sum), true]);
    expect(verdict.content).not.toContain('redrawn');
    const debug = (await ana.click(verdict, 'Debug')).message;
    expect(stateIn(debug)).toContain(`A=${a} B=${b}`);

    await fill(ana, debug, 'Change a square', { changes: 'r5c1 H <- 1' });
    expect(debug.content).toMatch(new RegExp(`Your input: passed\\ninput +${a} ${b}\\n`));
    expect((await ana.click(debug, 'Submit')).message.content).toContain('Accepted');
  });

  it('stays hidden while an unfinished contest in the server holds the puzzle, and not afterwards', async () => {
    const { ana, host } = await openScene();
    await say(host, 'contest create', { name: 'Next week' });
    await say(host, 'contest add', { puzzle: 'add' });
    const verdict = await submitted(ana, SMALL_SUMS, 'add');
    expect(verdict.content).toMatch(/^(?![\s\S]*(?:input|Next week))[\s\S]*hidden +.*W/);
    expect((await fill(ana, verdict, 'Try', { input: '60 60' })).content).toMatch(
      /Your input\ninput +60 60\nactual +0/,
    );
    expect((await submitted(ana.with({ dm: true }), SMALL_SUMS, 'add')).content).toContain('Smallest failing test');

    await say(host, 'contest start', { duration: '1h' });
    await host.click((await host.slash('contest end')).message, 'End the contest');
    expect((await submitted(ana, SMALL_SUMS, 'add')).content).toContain('Smallest failing test');
  });

  it("stays hidden in a contest, and for a contest's own puzzle afterwards", async () => {
    const { ana, host } = await startContest({ builtIn: 'add' });
    const wrongAboveTen = 'INIT; Z <- A * 2; IF A > 9; Z <- 0; HALT';
    const check = async (code, puzzle, input) => {
      const verdict = await submitted(ana, code, puzzle);
      expect(verdict.content).toMatch(/examples ✓+\n/);
      expect(verdict.content).not.toMatch(/expected|input/);
      expect((await ana.click(verdict, 'Try')).modal.components.at(-2).component.value).toBeUndefined();
      expect((await fill(ana, verdict, 'Try', { input })).content).toMatch(/Your input\ninput .*\nactual +0\n/);
    };
    await check(SMALL_SUMS, 'add', '60 60');
    await host.click((await host.slash('contest end')).message, 'End the contest');
    await check(wrongAboveTen, 'secret-double', '60');
  });
});

it.each([
  ['add', ',>,[<+>-]<.', '300 1', 'Brainfuck reads only 0 to 255'],
  ['add', 'in in + out end', 'two', 'Write whole numbers, as in'],
  ['list-sum', 'in out end', '1 2 3', 'Put each list in brackets'],
  ['backwards', 'VD VC VB VA', 'ABCDE', 'more than four letters'],
])(
  'an own input for %s that would be misread is refused, and the code is kept: %s %s',
  async (puzzle, code, input, why) => {
    const { ana } = await openScene();
    const attempt = await fill(ana, (await ana.slash('puzzle show', { puzzle })).message, 'Try', { code, input });
    expect(attempt.content).toMatch(new RegExp(`examples? passed[\\s\\S]*not tried.*${why}`));
    expect(formOf(await ana.click(attempt, 'Edit')).code).toBe(code);
  },
);

it('a puzzle gives its hints one at a time and privately, and the cheat sheet of the language that it is shown in', async () => {
  const { ana, ben } = await openScene();
  await ana.slash('learn', { language: 'kreslo' });
  const statement = (await ana.slash('puzzle show', { puzzle: 'gcd' })).message;
  expect(statement.content.match(/In \w+ it/g)).toEqual(['In Kreslo it']);
  expect((await ana.click(statement, 'Cheat sheet')).message.content).toMatch(/^\*\*Kreslo/);
  const hint = (await ben.click(statement, 'Hint')).message;
  expect([hint.ephemeral, hint.content.match(/💡/g).length]).toEqual([true, 1]);
  await ben.click(hint, 'Hint');
  expect([hint.buttons, hint.content.match(/💡/g).length]).toEqual([['Try'], 2]);

  const other = (await ben.select(statement, 'In Azimuth')).message;
  expect([other.ephemeral, statement.content]).toEqual([true, expect.stringContaining('In Kreslo it')]);
  expect(formOf(await ben.click(other, 'Try')).language).toBe('azimuth');
  await submitted(ana, 'read; write $', 'add');
  expect(await say(ana, 'puzzle show', { puzzle: 'gcd' })).toContain('In Runes it');
});

it("a pack's start code opens in the form until there is a draft, and its hints stay text", async () => {
  const help = '    hints: ["@everyone **twice**"]\n    start: { kreslo: in . . out end, azimuth: "INIT; HALT" }\n';
  const { ana } = await startContest({ packs: [doublePack().replace('    title:', `${help}    title:`)] });
  const statement = (await ana.slash('puzzle show', { puzzle: 'secret-double' })).message;
  expect(formOf(await ana.click(statement, 'Try'))).toMatchObject({ code: 'in . . out end', language: 'kreslo' });
  expect((await ana.click(statement, 'Hint')).message.content).toContain('@\u200beveryone \\*\\*twice');
  await fill(ana, statement, 'Try', { code: DOUBLE });
  expect(formOf(await ana.click(statement, 'Submit')).code).toBe(DOUBLE);
  const inAzimuth = (await ana.select(statement, 'In Azimuth')).message;
  expect(formOf(await ana.click(inAzimuth, 'Try')).code).toBe('INIT; HALT');
});

it('says nothing odd of a program that passes, and shows a failed example beside an input with no verdict', async () => {
  const { ana } = await startContest({ builtIn: 'add' });
  const statement = (await ana.slash('puzzle show', { puzzle: 'add' })).message;
  const attempt = await fill(ana, statement, 'Try', { code: '7 in in + out end', input: '1 2' });
  expect(attempt.content).not.toContain('left on the stack');
  const debug = (await ana.click(attempt, 'Debug')).message;
  expect((await ana.click(debug, 'End')).message.content).not.toContain('left on the stack');
  await fill(ana, attempt, 'Edit', { code: 'in in - out end' });
  expect(attempt.content).toMatch(/Example 1: wrong answer[\s\S]*Your input\ninput +1 2\nactual +-1/);
});
