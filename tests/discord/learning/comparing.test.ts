import { expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/machines/registry.js';
import { courseFor } from '../../../src/package/course.js';
import { cheatSheet } from '../../../src/render/help.js';
import { noteProgress } from '../../../src/store/progress.js';
import { openScene, say } from '../../support/bot.js';
import { fill } from '../../support/forms.js';

it('somebody who passed the first ten Runes lessons keeps them, and is offered the flag', async () => {
  const { ana, db } = await openScene();
  for (const { id, number } of courseFor('runes').slice(0, 10))
    await noteProgress(db, ana.id, id, { seen_at: number, is_passed: 1 });
  expect(await say(ana, 'learn')).toContain('Runes 11 of 12: Compare with the flag');
  expect(await say(ana, 'profile')).toContain('Runes 10 of 12');
});

it.each(Object.values(LANGUAGES))('/help says how to compare and loop in $name', async ({ id, name, notation }) => {
  const { ana } = await openScene();
  const words = ['compare', 'greater', 'loop', 'while', ...(['kreslo', 'azimuth'].includes(id) ? [] : ['flag'])];
  for (const instruction of words) {
    const { example } = notation.find(({ spellings }) => spellings.includes(instruction));
    const content = await say(ana, 'help', { language: id, instruction });
    for (const part of [`**${name}:**`, example.source]) expect(content).toContain(part);
  }
  expect(await say(ana, 'help', { language: id })).toMatch(/\ncompare {2}/);
});

const lastText = ({ modal }) => modal.components.at(-1).content;

it.each(['runes', 'kreslo', 'azimuth', 'brainfuck'] as const)(
  "a puzzle's forms end with the whole cheat sheet of %s, for somebody who studies it",
  async (language) => {
    const { ana } = await openScene();
    const lesson = (await ana.slash('learn', { language })).message;
    const { message } = await ana.slash('puzzle show', { puzzle: 'add' });
    for (const label of ['Try', 'Submit'])
      expect(lastText(await ana.click(message, label))).toContain(cheatSheet(LANGUAGES[language]));
    expect(lastText(await ana.click(lesson, 'Edit'))).toBeUndefined();
  },
);

it('the sheet follows the language that a form opens in', async () => {
  const { ana } = await openScene();
  await ana.slash('learn', { language: 'runes' });
  const { message } = await ana.slash('puzzle show', { puzzle: 'add' });
  const tried = await fill(ana, message, 'Try', { code: 'in in - out end', language: 'kreslo' });
  expect(lastText(await ana.click(tried, 'Edit'))).toMatch(/^\*\*Kreslo\*\*/);
  expect(lastText(await ana.slash('puzzle submit', { puzzle: 'add', language: 'azimuth' }))).toMatch(
    /^\*\*Azimuth\*\*/,
  );
});
