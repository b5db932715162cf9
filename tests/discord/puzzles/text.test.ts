import { expect, it } from 'vitest';
import { say } from '../../support/bot.js';
import { startContest } from '../../support/contest.js';
import { stateIn } from '../../support/forms.js';

const PACK = `id: echo
title: Echo #1
statement: Print the text.
values: text
examples:
  - { input: "\`\`\` *Hi*\\n", output: "\`\`\` *Hi*\\n" }
draw: { count: 10, input: [{ letters: a-z, length: 5 }] }
reference: { language: brainfuck, source: ",[.[-],]" }
`;

it('a puzzle on text is uploaded, shown, judged, debugged, given hints and exported', async () => {
  const { ana, upload, exported } = await startContest({ packs: [PACK] });
  expect(await upload(PACK)).toContain('⚠️ Line 2, puzzle “echo”, title: “#1” is left out');
  const shown = await say(ana, 'puzzle show', { puzzle: 'echo' });
  expect(shown).toContain('“`\u200b`\u200b`\u200b *Hi*\\n”');
  expect(shown).toContain('reads “\\`\\`\\` \\*Hi\\*\\\\n”');
  expect(shown).toContain('is a line break');

  const { message } = await ana.slash('puzzle submit', { puzzle: 'echo', code: ',.,.,.,.,.,.,.,.' });
  expect(message.content.replace(/\n +/g, ' ')).toContain('Byte 9 should be a line break (10), but the output ends');
  expect(stateIn((await ana.click(message, 'Debug')).message)).toContain('*Hi*');
  expect(await say(ana, 'puzzle submit', { puzzle: 'echo', code: ',[.[-],]' })).toContain('Accepted');

  const hinted = await upload(`${PACK}hints: [Use a loop.]\nstart: { brainfuck: ",[" }`);
  expect(hinted).toContain('Changed the hints or start code of `echo`');
  expect(hinted).not.toMatch(/Mended|Judging/);
  const written = (await exported())['pack.yaml'];
  expect(written).toContain('- Use a loop.');
  expect(await upload(written)).toContain('The contest already has exactly that.');
});
