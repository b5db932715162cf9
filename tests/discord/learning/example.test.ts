import { expect, it, vi } from 'vitest';
import { withAnimation } from '../../../src/discord/learning/example-picture.js';
import { loadGallery } from '../../../src/package/examples.js';
import { openScene } from '../../support/bot.js';
import { frameDelays } from '../../support/gif.js';

it('/example opens on a title, a sentence and the moving picture, with the code a tap away', async () => {
  const { discord, ana } = await openScene();
  const [{ title, summary, source }] = loadGallery();
  const { message } = await ana.slash('example');
  const picture = await discord.until(() => message.files[0]);
  expect(message.content.split('\n')).toEqual([`**${title}**`, summary, expect.stringContaining(' · 1 of ')]);
  expect(frameDelays(picture.data).length).toBeGreaterThan(40);

  await ana.click(message, 'Code');
  expect([message.content, message.files]).toEqual([expect.stringContaining(source.trim()), []]);
  await ana.click(message, 'Picture');
  expect((await discord.until(() => message.files[0])).data).toEqual(picture.data);
  expect((await ana.click(message, 'Run')).message.content).toContain('5 4 3 2 1');
});

it('/example suggests names, and changes in place for its owner alone', async () => {
  const { discord, ana, ben } = await openScene();
  const { choices } = await ana.autocomplete('example', { name: 'gcd' }, 'name');
  expect(choices.map(({ value }) => value)).toEqual(['gcd.azimuth']);
  const { message } = await ana.slash('example', { name: 'hello.kreslo' });
  await ana.click(message, 'Next');
  expect(message.content).toContain('sum.kreslo');
  await ana.select(message, 'CPU examples');
  await ana.select(message, 'Caesar cipher for three letters');
  const copy = (await ben.click(message, 'Previous')).message;
  await discord.until(() => message.files[0] && copy.files[0]);
  expect([message.content, copy.content, copy.ephemeral]).toEqual([
    expect.stringContaining('caesar.cpu'),
    expect.stringContaining('order.cpu'),
    true,
  ]);
});

const DRAWN = { gif: Uint8Array.of(1), caption: '', wasLate: false };

/** Opens one example again and again, on a sandbox that gives these answers in turn. */
function opener(...answers) {
  const run = vi.fn(() => answers.shift()());
  const services = { sandbox: { run }, timing: { pictureWaitMs: 10 }, log: { warn: vi.fn() } };
  return { run, open: () => withAnimation('Title', expect.getState().currentTestName, {}, services) };
}

it('a picture is drawn once for everybody, and the text does not wait for it', async () => {
  let finish;
  const drawing = new Promise((resolve) => {
    finish = resolve;
  });
  const { run, open } = opener(() => drawing);
  const early = await Promise.all([open(), open()]);
  finish(DRAWN);
  for (const { comingPicture } of early) expect((await comingPicture).data).toBe(DRAWN.gif);
  expect((await open()).files[0].data).toBe(DRAWN.gif);
  expect(run).toHaveBeenCalledTimes(1);
});

it('an example opens without a picture that fails, and neither that nor a hurried one is kept', async () => {
  const { run, open } = opener(
    () => Promise.reject(new Error('busy')),
    async () => ({ ...DRAWN, wasLate: true }),
    async () => DRAWN,
  );
  expect(await open()).toEqual({ content: 'Title\n-# Text only: I could not draw it just now.' });
  for (let round = 0; round < 3; round++) expect((await open()).files).toHaveLength(1);
  expect(run).toHaveBeenCalledTimes(3);
});

it('an example opens on a host with no canvas', async () => {
  const { open } = opener(async () => ({ noCanvas: 'It is not installed.' }));
  expect(await open()).toEqual({ content: 'Title\n-# Text only: I cannot draw on this host.', files: [] });
});
