import { noisePicture, packWithPicture } from '../tests/support/pictures.js';
import { expectReply, withBot } from './harness.js';
import { ms, printTable } from './support.js';

const PLAYERS = 25;
const BITS_PER_SECOND = 20_000_000;

/** A PNG that says it is animated, and so is sent as it is. */
function animated(png: Buffer) {
  const control = Buffer.from('000000086163544c000000020000000000000000', 'hex');
  return Buffer.concat([png.subarray(0, 33), control, png.subarray(33)]);
}

/** All the players open the puzzle at once. */
async function rush(discord) {
  const start = performance.now();
  const view = async () => {
    const exchange = await discord.user().slash('puzzle show', { puzzle: 'secret-double' });
    const { message } = expectReply(exchange, /Print twice/);
    const text = performance.now() - start;
    await discord.until(() => !message.content.includes('still uploading'));
    return { text, picture: performance.now() - start, bytes: message.files[0]?.data.length };
  };
  const results = await Promise.allSettled(Array.from({ length: PLAYERS }, view));
  const views = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const pictured = views.filter(({ bytes }) => bytes);
  return [
    `${views.length} of ${PLAYERS}`,
    ms(Math.max(...views.map(({ text }) => text))),
    `${pictured.length} of ${PLAYERS}`,
    ms(Math.max(...pictured.map(({ picture }) => picture))),
    `${Math.round(pictured[0]?.bytes / 1024)} KiB`,
  ];
}

export async function benchPictures() {
  const picture = noisePicture(900, 680);
  const rows = [];
  await withBot(async ({ discord }) => {
    const host = discord.user({ permissions: ['ManageGuild'] });
    const upload = async (data) =>
      expectReply(
        await host.slash('contest upload', { file: discord.file('pack.zip', packWithPicture(data)) }),
        /secret-double/,
      );
    await host.slash('contest create', { name: 'Cup' });
    await upload(picture);
    await host.slash('contest start', { duration: '1h' });
    discord.uplink.bitsPerSecond = BITS_PER_SECOND;
    rows.push(['first views', ...(await rush(discord))], ['later views', ...(await rush(discord))]);
    await upload(animated(picture));
    rows.push(['an animation, which is not shrunk', ...(await rush(discord))]);
  });
  printTable(
    `${PLAYERS} players open a puzzle with a picture of ${(picture.length / 2 ** 20).toFixed(1)} MiB, over 20 Mbit/s`,
    ['case', 'statements', 'the last after', 'pictures', 'the last after', 'size sent'],
    rows,
  );
}
