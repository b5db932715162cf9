import { readFileSync } from 'node:fs';
import { counted, fitting } from '../../common/words.js';
import type { ContestTarget } from '../../contests/phase.js';
import { publishedElsewhere } from '../../contests/publishing.js';
import { dropPuzzle, putPuzzles, rejudge, requirePuzzle } from '../../contests/set-puzzles.js';
import type { Puzzle } from '../../formats/puzzle.js';
import { packageFile } from '../../package/files.js';
import { MAX_ARCHIVE_BYTES, type Pictures } from '../../puzzles/archive.js';
import { checkPack } from '../../sandbox/packs.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import { findContest } from '../../store/contests.js';
import { rowsOf } from '../messages/components.js';
import { idList, lines, linesWithin, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { asTask, showButton } from '../puzzles/buttons.js';
import { showPuzzle } from '../puzzles/show.js';
import { puzzleOptionOf } from '../puzzles/statement.js';
import type { OrganiserActions } from './organiser-actions.js';
import { lapsedText } from './result.js';

/** Short enough to leave room for the warnings that follow. */
function someIds(ids: readonly string[]): string {
  return fitting(
    ids.map((id) => idList([id])),
    ', ',
    300,
  );
}

/** Adds or mends puzzles, and says what that did. */
export async function put(target: ContestTarget, puzzles: readonly Puzzle[], pictures?: Pictures): Promise<string> {
  const { added, mended, withNewHelp, rejudged, lapsed } = await putPuzzles(target, puzzles, pictures);
  const text = lines(
    added.length > 0 && `Added ${someIds(added)}.`,
    mended.length > 0 && `Mended ${someIds(mended)}.`,
    withNewHelp.length > 0 && `Changed the hints or start code of ${someIds(withNewHelp)}. The verdicts stand.`,
    rejudged > 0 && `Judging ${counted(rejudged, 'submission')} again.`,
    lapsed > 0 && `${lapsedText(lapsed)} See **Void submissions** in \`/contest status\`.`,
    await publishedWarning(
      target,
      puzzles.filter(({ id }) => added.includes(id)),
    ),
  );
  return text || 'The contest already has exactly that.';
}

async function publishedWarning({ db, contestId }: ContestTarget, puzzles: readonly Puzzle[]): Promise<string | false> {
  const contest = await findContest(db, contestId);
  const [first, ...more] = contest ? await publishedElsewhere(db, contest, puzzles) : [];
  if (!first) return false;
  const ids = someIds([...new Set([first, ...more].map(({ of }) => of.id))]);
  return `⚠️ Solutions to ${ids} have been posted before, as in <#${first.contest.channel_id}>. Delete those posts, if players can read them.`;
}

/** As many findings as fit a message, and if that is not all, a file with every one. */
function withFindings(head: string, mark: string, findings: readonly string[]): Reply {
  let isCut = false;
  const content = linesWithin(
    [head],
    findings.slice(0, 12).map((finding) => `${mark} ${plain(finding)}`),
    (shown) => {
      isCut = shown < findings.length;
      return isCut && `All ${findings.length} are in the file.`;
    },
  );
  return { content, files: isCut ? [{ name: 'findings.txt', data: `${findings.join('\n')}\n` }] : [] };
}

export function templateReply(): Reply {
  return {
    content:
      'Here is a pack to start from, with four puzzles and a comment on each field. Change it in any text editor, and send it with `/contest upload file:`.',
    files: [{ name: 'pack.yaml', data: readFileSync(packageFile('puzzles/template/pack.yaml')) }],
  };
}

export const PUZZLE_ACTIONS: OrganiserActions = {
  async upload({ interaction, context, contest, target }) {
    const file = interaction.options.getAttachment('file', true);
    const bytes = await context.downloadBytes(file, MAX_ARCHIVE_BYTES);
    const kept = Object.fromEntries((await puzzlesOf(context.db, contest.id)).map(({ id, image }) => [id, image]));
    const pack = await checkPack(context.job, { bytes, name: file.name, seed: contest.seed, kept }, (number, count) => {
      context.progress.text = `⏳ Checking puzzle ${number} of ${count}. Nothing is added until all are checked.`;
    });
    if (pack.errors)
      return withFindings(
        `❌ The pack was not added. It has ${counted(pack.errors.length, 'mistake')}:`,
        '•',
        pack.errors,
      );
    // The contest may have started, or ended, while the pack was checked.
    const now = Date.now();
    const reply = withFindings(await put({ ...target, now }, pack.puzzles, pack.pictures), '⚠️', pack.warnings);
    const previews = pack.puzzles
      .slice(0, 10)
      .map((puzzle) => showButton(`See ${puzzle.id}`, { puzzle, trialOf: contest }));
    return { ...reply, rows: rowsOf(previews) };
  },

  async preview({ interaction, context, contest }) {
    const puzzle = await requirePuzzle(context.db, contest.id, puzzleOptionOf(interaction));
    return showPuzzle(asTask({ puzzle, trialOf: contest }, contest.guild_id), context);
  },

  async drop({ interaction, target }) {
    const id = puzzleOptionOf(interaction);
    await dropPuzzle(target, id);
    return `Dropped ${idList([id])}. Its points no longer count.`;
  },

  rejudge: async ({ interaction, target }) =>
    `Judging ${counted(await rejudge(target, puzzleOptionOf(interaction)), 'submission')} again.`,
};
