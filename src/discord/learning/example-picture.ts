import { LRUCache } from 'lru-cache';
import { within } from '../../common/within.js';
import type { Request } from '../../formats/request.js';
import type { Services } from '../interactions/context.js';
import { footnote, lines } from '../messages/markdown.js';
import type { Reply, ReplyFile } from '../messages/reply.js';
import { type Drawing, withPicture } from '../programs/with-picture.js';

/** Small enough for a phone. */
const MAX_BYTES = 2 * 1024 * 1024;
/** The pictures are for everybody, so they count against nobody's allowance, and take one worker at most. */
const OWNER = 'examples';

/** By the example's name. There are few examples, so all may stay. */
const kept = new LRUCache<string, Promise<Drawing>>({ max: 64 });

function drawing(name: string, request: Request, { sandbox }: Services): Promise<Drawing> {
  const known = kept.get(name);
  if (known) return known;
  const drawn = sandbox.run(OWNER, 'animate', { request, maxBytes: MAX_BYTES }).then((outcome): Drawing => {
    if (!('gif' in outcome)) return { name: 'example.gif', data: undefined };
    // The next person gets a better picture than a busy host had time for.
    if (outcome.wasLate) kept.delete(name);
    return { name: 'example.gif', data: outcome.gif, description: `The program, running. ${outcome.caption}` };
  });
  kept.set(name, drawn);
  drawn.catch(() => kept.delete(name));
  return drawn;
}

/** A text with an example's animation. One that is not drawn in a moment follows the text. */
export async function withAnimation(
  content: string,
  name: string,
  request: Request,
  services: Services,
): Promise<Reply> {
  const coming = drawing(name, request, services);
  try {
    const ready = await within(services.timing.pictureWaitMs, coming);
    if (ready) return withPicture(content, ready);
  } catch (error) {
    services.log.warn({ err: error, example: name }, 'An example was not drawn');
    return { content: lines(content, footnote('Text only: I could not draw it just now.')) };
  }
  const comingPicture = coming.then(({ data, ...file }): ReplyFile => {
    if (!data) throw new Error('This host cannot draw');
    return { ...file, data };
  });
  // Nobody waits for it if the message has moved on by then.
  comingPicture.catch(() => undefined);
  return { content, comingPicture };
}
