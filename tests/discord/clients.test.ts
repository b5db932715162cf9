import { describe, expect, it } from 'vitest';
import { parseCustomId, withSuffix } from '../../src/discord/interactions/custom-id.js';
import { forget, openScene, say } from '../support/bot.js';
import { openGame, padded } from '../support/challenge.js';
import { fromStatus, startContest, submit } from '../support/contest.js';
import { fill, formOf } from '../support/forms.js';
import { DOUBLE } from '../support/packs.js';
import { allRows } from '../support/traces.js';

describe('a form on a phone', () => {
  it('shows a board that has changed since the form was closed', async () => {
    const { ana } = await openScene();
    const { message } = await ana.slash('learn', { language: 'kreslo' });
    await fill(ana, message, 'Edit', { code: '6 out end' });
    ana.close(await ana.click(message, 'Edit'));
    await fill(ana, message, 'Change a square', { changes: 'r1c1 8' });
    expect(formOf(await ana.click(message, 'Edit')).code).toBe('8 out end');
  });

  it("keeps half-typed code while a round's time runs down", async () => {
    const { ana, start } = await openGame();
    const { board } = await start(ana);
    await ana.click(board, 'Solve');
    ana.close(await ana.click(board, 'Solve'), { code: 'read 1\nre' });
    expect(formOf(await ana.click(board, 'Solve')).code).toBe('read 1\nre');
  });

  it("shows the input that a command was given, and not the last one's", async () => {
    const { ana } = await openScene();
    ana.close(await ana.slash('run', { input: '1' }));
    expect(JSON.stringify((await ana.slash('run', { input: '2 3' })).modal)).toContain('"value":"2 3"');
  });

  it.each([10, 95, 99, 100])('has an id that fits and means the same, at a length of %i', (length) => {
    const id = 'edit:'.padEnd(length, 'x');
    const marked = withSuffix(id, 'a_b-c123');
    expect([marked.length <= 100, parseCustomId(marked)]).toEqual([true, parseCustomId(id)]);
  });
});

it('blank lines at the start of an output show', async () => {
  const { ana } = await openScene();
  const { message } = await ana.slash('run', { language: 'brainfuck', code: ',.,.,.,.', input: '\\n\\nHi' });
  expect(ana.read(message).replaceAll('\u200b', '')).toContain('```\n\n\nHi\n```');
});

describe('people are named, for a reader who has never met them', () => {
  const ADD = 'read 1\nread\nplus $1\nwrite $';
  const add = (person, extra) =>
    person.slash('puzzle submit', { puzzle: 'add', language: 'runes', code: padded(ADD, extra) });

  it('on boards and in records, by their name in that server, until they are forgotten', async () => {
    const { db, discord, ben, cy, host, posted } = await openGame();
    const zelda = discord.user({ name: 'zelda', nick: '*Zed* @everyone' });
    await host.slash('challenge', { repeat: 'daily', at: '4:00 UTC', kind: 'write' });
    await add(zelda, 3);
    const verdict = (await add(ben, 2)).message;
    const shown = [
      ben.read(verdict),
      cy.read(await posted(/new record/)),
      cy.read((await cy.slash('standings')).message),
      cy.read((await cy.slash('puzzle top', { puzzle: 'add' })).message),
    ];
    for (const text of shown) {
      expect(text).toContain('\\*Zed\\* @\u200beveryone');
      expect(text).not.toContain('unknown-user');
    }
    await add(zelda.with({ guild: 1, nick: 'Elsewhere' }), 1);
    expect(await say(cy, 'standings')).not.toContain('Elsewhere');
    await say(zelda.with({ nick: 'Renamed' }), 'standings');
    expect(await say(cy, 'standings')).toContain('Renamed');
    await forget(zelda);
    expect(await allRows(db)).not.toMatch(/Zed|Elsewhere|Renamed/);
  });

  it("in a contest's teams, submissions and questions", async () => {
    const { db, discord, ana, host, posted } = await startContest();
    const loner = discord.user({ name: 'loner' });
    await submit(ana, DOUBLE);
    await say(loner, 'team ask', { text: 'May I join?' });
    const questions = await host.click(await posted(/question is waiting/), 'Questions');
    expect(host.read(questions.message)).toContain('No team (loner)');
    await fill(host, questions.message, questions.message.buttons[0], { answer: 'Yes.' });
    expect(host.read(await posted(/answer is waiting/))).toContain('for loner.');
    expect(host.read(await fromStatus(host, 'Players'))).toContain('• Ants: ana');
    expect(await say(ana, 'team show')).toContain('**Ants**: ana (1 of');
    expect(await say(ana, 'team submissions')).toMatch(/, by ana$/m);
    await forget(loner);
    expect(await allRows(db)).not.toContain('loner');
  });
});
