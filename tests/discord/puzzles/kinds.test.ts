import { expect, it } from 'vitest';
import { startContest, tap } from '../../support/contest.js';
import { fill, formOf, stateIn } from '../../support/forms.js';

const pack = (language, reference, start, more = '') => `id: double
title: Double
statement: Print twice the number.
languages: [${language}]
examples: [{ input: 3, output: 6 }, { input: 4, output: 8 }]
draw: { count: 10, input: [{ min: 0, max: 100 }] }
reference: { language: ${language}, source: "${reference}" }
start: { ${language}: "${start}" }
${more}`;

async function open(text) {
  const { ana } = await startContest({ packs: [text] });
  const shown = (await ana.slash('puzzle show', { puzzle: 'double' })).message;
  const submit = async (code) => (await ana.slash('puzzle submit', { puzzle: 'double', code })).message;
  const form = await ana.click(shown, 'Try');
  const tried = (await ana.submit(form, { code: formOf(form).code })).message;
  return { ana, tried, submit };
}
const labelsOf = ({ components }) => components.flatMap((row) => row.components.map(({ label }) => label));

it('names the first gap, at no cost, until Change a square has filled them all', async () => {
  const { ana, tried, submit } = await open(pack('kreslo', 'in 2 * out end', 'in ❓ * ❓ end'));
  expect(tried.content).toContain('Line 1, column 4: 2 gaps are left. The first is here, at r1c2.');
  const half = await fill(ana, tried, 'Change a square', { changes: 'r1c2 2' });
  expect(half.content).toContain('The last gap is here, at r1c4.');
  expect((await fill(ana, half, 'Change a square', { changes: 'r1c4 out' })).content).toContain('2 of 2 examples');
  expect((await submit('in 2 * ❓ end')).content).toMatch(/The last gap is here.*this cost none/s);
});

it('runs no Brainfuck with a gap, and offers no fix for it', async () => {
  const { tried, submit } = await open(pack('brainfuck', ',[>++<-]>.', ',>❓<<<❓.'));
  expect(tried.content).toContain('Line 1, column 3: 2 gaps are left.');
  expect(labelsOf(tried).join()).not.toMatch(/Fix|Debug/);
  expect((await submit(',[>++<-]>❓.')).content).toMatch(/Not run.*The last gap is here/s);
});

it('says that a program has to get smaller, and lets it be debugged', async () => {
  const { ana, tried, submit } = await open(pack('kreslo', 'in 2 * out end', 'in 2 * 0 + out end', 'max_size: 6'));
  expect(tried.content).toContain('It has to get smaller. Its size is 7, and it counts at 6 or less.');
  expect(stateIn(await tap(ana, tried, 'Debug'))).toContain('Next: in at r1c1. Stack: empty. Input left: 3.');
  expect((await submit('in 2 * 0 + out end')).content).toMatch(/It has to get smaller.*this cost none/s);
  expect((await submit('in dup + out end')).content).toContain('Accepted');
});
