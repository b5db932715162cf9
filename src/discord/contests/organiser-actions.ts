import { gzipSync } from 'node:zlib';
import type { ChatInputCommandInteraction } from 'discord.js';
import { reject } from '../../common/problem.js';
import { counted, didYouMean, quoted } from '../../common/words.js';
import { exportContest } from '../../contests/export.js';
import {
  changeSettings,
  dropPuzzle,
  endNow,
  extend,
  putPuzzles,
  rejudge,
  requirePuzzle,
  schedule,
  setFrozen,
} from '../../contests/organise.js';
import { type ContestTarget, phaseOf } from '../../contests/phase.js';
import { removeTeam } from '../../contests/teams.js';
import { parseDuration, parseStart } from '../../contests/times.js';
import { builtInPuzzles } from '../../package/library.js';
import type { Puzzle } from '../../records/puzzle.js';
import { type Contest, deleteContest, puzzlesOf } from '../../store/contests.js';
import { countWithStatus } from '../../store/submissions.js';
import { activeTeamsOf, membersOf } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { button, row } from '../messages/components.js';
import { footnote, lines, linesWithin, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { puzzleOptionOf, statementReply } from '../puzzles/statement.js';
import { timing } from '../puzzles/timing.js';
import { requireContest, requireOrganiser, targetOf } from './access.js';
import { channelWarning } from './channel-trouble.js';
import { removalReply } from './removal.js';

interface OrganiserRequest {
  readonly interaction: ChatInputCommandInteraction;
  readonly context: Context;
  readonly contest: Contest;
  readonly target: ContestTarget;
}

const ids = (list: readonly string[]): string => list.map((id) => `\`${id}\``).join(', ');

async function put(target: ContestTarget, puzzles: readonly Puzzle[]): Promise<string> {
  const { added, mended, rejudged } = await putPuzzles(target, puzzles);
  const text = lines(
    added.length > 0 && `Added ${ids(added)}.`,
    mended.length > 0 && `Mended ${ids(mended)}.`,
    rejudged > 0 && `Judging ${counted(rejudged, 'submission')} again.`,
  );
  return text || 'The contest already has exactly that.';
}

async function status({ interaction, context: { db, arrivedAt }, contest }: OrganiserRequest): Promise<string> {
  const { id } = contest;
  const [puzzles, teams, members, pending, faults] = await Promise.all([
    puzzlesOf(db, id),
    activeTeamsOf(db, id),
    membersOf(db, id),
    countWithStatus(db, id, 'pending'),
    countWithStatus(db, id, 'fault'),
  ]);
  const head = lines(
    `**${plain(contest.name)}**, in <#${contest.channel_id}>, for teams of up to ${contest.team_size}. ${timing(contest, arrivedAt)}`,
    await channelWarning(interaction, contest),
    contest.max_submissions !== null && `A team has ${counted(contest.max_submissions, 'submission')} for each puzzle.`,
    contest.frozen_at !== null && phaseOf(contest, arrivedAt) === 'running' && '❄️ The board is frozen.',
    `${counted(puzzles.length, 'puzzle')}${puzzles.length > 0 ? `: ${ids(puzzles.map((puzzle) => puzzle.id))}` : ''}`,
    pending.count > 0 && `${counted(pending.count, 'submission')} waiting for a verdict.`,
    faults.count > 0 &&
      `⚠️ ${counted(faults.count, 'submission')} could not be judged. \`/contest rejudge\` tries again.`,
    `${counted(teams.length, 'team')}${teams.length > 0 ? ':' : '.'}`,
  );
  const line = (team: (typeof teams)[number]): string =>
    `• ${plain(team.name)}: ${members
      .filter(({ team_id }) => team_id === team.id)
      .map(({ user_id }) => `<@${user_id}>`)
      .join(' ')}`;
  return linesWithin(
    [head],
    teams.slice(0, 60).map(line),
    (shown) => shown < teams.length && footnote('The export has the rest.'),
  );
}

function confirm(question: string, label: string, action: 'end' | 'delete', { id }: Contest): Reply {
  return {
    content: question,
    rows: [row(button(label, customId(confirmButton.name, action, id), { style: 'danger' }))],
  };
}

export const confirmButton: Click = {
  name: 'confirm',
  async execute(interaction, [action, id], context) {
    requireOrganiser(interaction);
    const contest = await requireContest(interaction, context, id);
    if (action === 'end') await endNow(targetOf(contest, context));
    else await deleteContest(context.db, id);
    return {
      update: {
        content:
          action === 'end'
            ? 'The contest has ended. The final result follows once everything is judged.'
            : 'The contest is deleted.',
      },
    };
  },
};

/** By subcommand of `/contest`: what to do, and the text or reply that says what was done. */
export const ORGANISER_ACTIONS: Readonly<Record<string, (request: OrganiserRequest) => Promise<string | Reply>>> = {
  status,

  async add({ interaction, target }) {
    const wanted = new Set(
      puzzleOptionOf(interaction)
        .toLowerCase()
        .match(/[^\s,]+/g),
    );
    const find = (id: string): Puzzle =>
      builtInPuzzles().find((puzzle) => puzzle.id === id) ??
      reject(
        'unknown-puzzle',
        `There is no built-in puzzle ${quoted(id)}.`,
        undefined,
        didYouMean(
          id,
          builtInPuzzles().map((puzzle) => puzzle.id),
        ),
      );
    return put(target, [...wanted].map(find));
  },

  async upload({ interaction, context, contest, target }) {
    const { text } = await context.download(interaction.options.getAttachment('file', true));
    const pack = await context.job('pack', { text, seed: contest.seed });
    if (!pack.errors) {
      const warnings = pack.warnings.map((warning) => `⚠️ ${plain(warning)}`);
      return linesWithin(
        [await put(target, pack.puzzles)],
        warnings,
        (shown) => shown < warnings.length && 'And more.',
      );
    }
    return linesWithin(
      ['❌ The pack was not added.'],
      pack.errors.map(plain),
      (shown) => shown < pack.errors.length && 'And more.',
    );
  },

  async preview({ interaction, context, contest }) {
    return statementReply(await requirePuzzle(context.db, contest.id, puzzleOptionOf(interaction)), context.job);
  },

  async drop({ interaction, target }) {
    const id = puzzleOptionOf(interaction);
    await dropPuzzle(target, id);
    return `Dropped ${ids([id])}. Its points no longer count.`;
  },

  async settings(request) {
    const { options } = request.interaction;
    const contest = await changeSettings(request.target, {
      teamSize: options.getInteger('team_size') ?? undefined,
      channelId: options.getChannel('channel')?.id,
      maxSubmissions: options.getInteger('submissions') ?? undefined,
    });
    return status({ ...request, contest });
  },

  async start({ interaction, target }) {
    const { options } = interaction;
    const { at, local } = parseStart(options.getString('at') ?? 'now', target.now);
    const contest = await schedule(target, at, parseDuration(options.getString('duration', true)));
    return lines(
      `${phaseOf(contest, target.now) === 'running' ? 'Started. ' : ''}${timing(contest, target.now)}`,
      local && `The start is ${plain(local)}.`,
      await channelWarning(interaction, contest),
    );
  },

  extend: async ({ interaction, target }) =>
    timing(await extend(target, parseDuration(interaction.options.getString('by', true))), target.now),

  async freeze({ target }) {
    await setFrozen(target, true);
    return 'The board is frozen until the end, or until `/contest unfreeze`.';
  },

  async unfreeze({ target }) {
    await setFrozen(target, false);
    return 'The board is live again.';
  },

  async end({ contest, target }) {
    if (phaseOf(contest, target.now) !== 'running') reject('wrong-phase', 'The contest is not running.');
    return confirm(`End ${plain(contest.name)} now? It cannot be reopened.`, 'End the contest', 'end', contest);
  },

  delete: async ({ contest }) =>
    confirm(
      `Delete ${plain(contest.name)} with all its teams and submissions? This cannot be undone.`,
      'Delete the contest',
      'delete',
      contest,
    ),

  async remove({ interaction: { options }, target }) {
    const [name, member, bar] = [
      options.getString('team'),
      options.getUser('member'),
      options.getBoolean('bar') ?? undefined,
    ];
    if (member && name === null) return removalReply(target, member.id, bar);
    if (name === null || member) reject('bad-options', 'Give either a team or a member.');
    return `Removed the team ${plain((await removeTeam(target, name, bar)).name)}${bar ? ', and barred its members' : ''}.`;
  },

  rejudge: async ({ interaction, target }) =>
    `Judging ${counted(await rejudge(target, puzzleOptionOf(interaction)), 'submission')} again.`,

  async export({ context, contest }) {
    const files = Object.entries(await exportContest(context.db, contest)).map(([name, data]) =>
      Buffer.byteLength(data) > context.uploads.maxFileBytes
        ? { name: `${name}.gz`, data: gzipSync(data) }
        : { name, data },
    );
    return { content: `The true standings, every submission and the puzzles of ${plain(contest.name)}.`, files };
  },
};
