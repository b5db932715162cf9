import { LRUCache } from 'lru-cache';
import { within } from '../../common/within.js';
import type { Request } from '../../formats/request.js';
import type { Services } from '../interactions/context.js';
import { footnote, lines } from '../messages/markdown.js';
import type { Reply, ReplyFile } from '../messages/reply.js';
import { type Drawing, withPicture } from '../programs/with-picture.js';

/** An example's GIF is kept small enough to load quickly on a phone. */
const MAX_BYTES = 2 * 1024 * 1024;
/** All pictures queue as this one owner, so they use nobody's allowance, and take one main worker at most. */
const OWNER = 'examples';

/** Each example's picture, by its name. There are few examples, so all may stay. */
const kept = new LRUCache<string, Promise<Drawing>>({ max: 64 });

function drawing(name: string, request: Request, { sandbox }: Services): Promise<Drawing> {
  const known = kept.get(name);
  if (known) return known;
  const drawn = sandbox.run(OWNER, 'animate', { request, maxBytes: MAX_BYTES }).then((outcome): Drawing => {
    if (!('gif' in outcome)) return { name: 'example.gif', data: undefined };
    // A picture that lost frames to a busy host is not kept, so that the next person gets a better one.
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
  // Avoids an unhandled rejection: nobody awaits the picture if the message has changed by then.
  comingPicture.catch(() => undefined);
  return { content, comingPicture };
}
