import { type APIMessage, ComponentType } from 'discord.js';
import { reject } from '../../common/problem.js';
import { isExact, type Request } from '../../formats/request.js';
import { findRun, KEPT_DAYS, type StoredRun } from '../../store/runs.js';
import type { Context } from '../interactions/context.js';
import { parseCustomId } from '../interactions/custom-id.js';
import type { Answer } from '../messages/reply.js';
import { type Showing, show, type ViewMode, withButtons } from './view.js';

export async function requireRun(id: string, { db, userId }: Context): Promise<StoredRun> {
  const run = await findRun(db, id);
  if (run && (!run.isPrivate || run.userId === userId)) return run;
  return reject(
    'run-gone',
    `That run is no longer stored. Runs are dropped after ${KEPT_DAYS} days, or sooner with /forget.`,
  );
}

/** A stored run's request. Throws if the run holds only text in which no program was found. */
export function requestOf({ code }: StoredRun): Request {
  return isExact(code) ? code : reject('no-program', 'There is no program in that run.');
}

/** A private message can only have been clicked by the person it was made for. */
export function ownsMessage(run: StoredRun, context: Context): boolean {
  return run.userId === context.userId || context.isPrivate;
}

/** Shows a stored run again. Anybody but its owner gets a private copy, so two people never fight over a message. */
export async function revisit(id: string, showing: Showing, mode: ViewMode, context: Context): Promise<Answer> {
  const run = await requireRun(id, context);
  const reply = withButtons(showing, await show(showing, run.code, context), id, context);
  if (!ownsMessage(run, context)) return { ...reply, private: true };
  return mode === 'update' ? { update: reply } : reply;
}

/** The id of the run that one of the bot's messages shows, which its Source button holds. */
export function runShownIn({ components = [] }: APIMessage): string | undefined {
  const ids = components
    .flatMap((one) => (one.type === ComponentType.ActionRow ? one.components : []))
    .map((one) => parseCustomId('custom_id' in one ? one.custom_id : ''));
  return ids.find(({ name }) => name === 'source')?.args[0];
}
