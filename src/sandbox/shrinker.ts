// A process that shrinks one picture. It reads base64, and writes the new picture, or nothing to keep the old one.
import { text } from 'node:stream/consumers';
import { shrink } from '../render/picture/shrink.js';

const shrunk = await shrink(Buffer.from(await text(process.stdin), 'base64'), JSON.parse(process.argv[2]));
if (shrunk) process.stdout.write(shrunk);
