import type { ChatInputCommandInteraction } from 'discord.js';
import { attempt, reject } from '../../common/problem.js';
import { counted, quoted } from '../../common/words.js';
import type { Whose } from '../../contests/deadlines.js';
import { freeze, schedule, unfreeze } from '../../contests/organise.js';
import { frozenSince, phaseOf } from '../../contests/phase.js';
import { requireTeamNamed } from '../../contests/teams.js';
import { parseDeadline, parseDuration, parseStart, type Start, showDuration } from '../../contests/times.js';
import { lines, plain } from '../messages/markdown.js';
import { timing } from '../puzzles/timing.js';
import { channelWarning } from './channel-trouble.js';
import { moreTimeReply } from './more-time.js';
import type { OrganiserActions, OrganiserRequest } from './organiser-actions.js';

const WEEK_MS = 7 * 24 * 3_600_000;

function minutesIn({ options }: ChatInputCommandInteraction, option: string): number | undefined {
  const minutes = options.getInteger(option);
  return minutes === null ? undefined : minutes * 60_000;
}

/** A weekday, or a time of day, that comes before the start means the first one after it. */
function deadlineAfter(text: string, startsAt: number, now: number): Start {
  const deadline = parseDeadline(text, now);
  if (deadline.at > startsAt) return deadline;
  const isFromToday = !deadline.local || /^\s*(?:today|tonight|tomorrow|dnes|z[ií]tra|zajtra)/i.test(text);
  const next = isFromToday ? undefined : attempt(() => parseDeadline(text, startsAt));
  if (next?.ok && next.value.at <= startsAt + WEEK_MS) return next.value;
  return reject('bad-time', `The deadline ${quoted(text)} is not after the start.`);
}

/** The text of whichever of a length and the option `until` was given. */
function lengthOrDeadline(
  { options }: ChatInputCommandInteraction,
  name: string,
): { length: string } | { until: string } {
  const [length, until] = [options.getString(name), options.getString('until')];
  if (length !== null && until === null) return { length };
  if (length === null && until !== null) return { until };
  return reject('bad-options', `Give either ${name} or until.`, {
    hint: `Such as ${name}:1 week, or until:Friday 18:00 Europe/Prague.`,
  });
}

async function whoseTime({ interaction: { options }, context, contest }: OrganiserRequest): Promise<Whose | undefined> {
  const [name, user, member] = [options.getString('team'), options.getUser('member'), options.getMember('member')];
  if (name !== null && user) reject('bad-options', 'Give either a team or a member.');
  if (name !== null) return { teamId: (await requireTeamNamed(context.db, contest.id, name)).id };
  if (user?.bot) reject('not-a-member', 'A bot cannot play.');
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  return user ? { person: { id: user.id, name: nickname ?? user.displayName } } : undefined;
}

export const TIME_ACTIONS: OrganiserActions = {
  async start({ interaction, target }) {
    const { now } = target;
    const start = parseStart(interaction.options.getString('at') ?? 'now', now);
    const given = lengthOrDeadline(interaction, 'duration');
    const end: Start =
      'until' in given ? deadlineAfter(given.until, start.at, now) : { at: start.at + parseDuration(given.length) };
    const contest = await schedule(target, start.at, end.at - start.at, minutesIn(interaction, 'freeze'));
    const length = showDuration(Math.max(1, Math.round((end.at - start.at) / 60_000)) * 60_000);
    return lines(
      `${phaseOf(contest, now) === 'running' ? 'Started. ' : ''}${timing(contest, now)}`,
      start.local && `The start is ${plain(start.local)}.`,
      end.local && `The deadline is ${plain(end.local)}, which gives ${length}.`,
      await channelWarning(interaction, contest),
    );
  },

  async extend(request) {
    const { interaction, contest, context, target } = request;
    const given = lengthOrDeadline(interaction, 'by');
    const more = 'until' in given ? { until: parseDeadline(given.until, target.now).at } : parseDuration(given.length);
    return moreTimeReply(contest, more, await whoseTime(request), context);
  },

  async freeze({ interaction, target }) {
    const contest = await freeze(target, minutesIn(interaction, 'minutes'));
    if (frozenSince(contest, target.now) !== null)
      return 'The board is frozen until the end, or until `/contest unfreeze`.';
    return `The board will freeze ${counted((contest.freeze_ms ?? 0) / 60_000, 'minute')} before the end. \`/contest unfreeze\` calls that off.`;
  },

  async unfreeze({ target }) {
    await unfreeze(target);
    return 'The board is live, and will not freeze.';
  },
};
