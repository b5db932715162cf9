import { reject } from '../../common/problem.js';
import { didYouMean, idsOf, quoted } from '../../common/words.js';
import { makeFreshPuzzle } from '../../contests/fresh.js';
import { KINDS, type Kind, type Puzzle } from '../../formats/puzzle.js';
import { languageNamed } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import type { Wish } from '../../puzzles/fresh/choose.js';
import { MAX_PUZZLES } from '../../puzzles/sizes.js';
import type { Contest } from '../../store/contests.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { textOption } from '../interactions/options.js';
import { button, row, rowsOf } from '../messages/components.js';
import { footnote, lines } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { showButton } from '../puzzles/buttons.js';
import { puzzleChoice, puzzleLine, puzzleOptionOf } from '../puzzles/statement.js';
import { contestClick, targetOf } from './access.js';
import type { OrganiserRequest } from './organiser-actions.js';
import { put } from './puzzle-actions.js';

/** An organiser gives this word in place of a built-in puzzle's id to get a fresh puzzle. */
const FRESH = 'fresh';
const MAX_SHOWN = 5;
const ARE_PUBLIC =
  '⚠️ Built-in puzzles can be practised beforehand, and their solutions are public. Nobody has seen a fresh one.';

type Wanted = Pick<Wish, 'language' | 'difficulty' | 'kind'>;

const KIND_NAMES: Readonly<Record<Kind, string>> = {
  write: 'write: from nothing',
  repair: 'repair: a solution with one slip',
  gaps: 'gaps: a solution to fill in',
  shrink: 'shrink: a wasteful solution to make smaller',
};

export function kindOption(description: string): ReturnType<typeof textOption> {
  return textOption('kind', description, { choices: KINDS.map((value) => ({ name: KIND_NAMES[value], value })) });
}

export function kindNamed(name: string | null | undefined): Kind | undefined {
  return KINDS.find((kind) => kind === name);
}

export function addChoices(): { name: string; value: string }[] {
  return [
    { name: `${FRESH}: a new puzzle that nobody has seen ★`, value: FRESH },
    ...builtInPuzzles().map(puzzleChoice),
  ];
}

function builtIn(id: string): Puzzle {
  const library = builtInPuzzles();
  return (
    library.find((puzzle) => puzzle.id === id) ??
    reject('unknown-puzzle', `There is no built-in puzzle ${quoted(id)}.`, {
      hint: didYouMean(id, [FRESH, ...idsOf(library)]),
    })
  );
}

async function addReply(contest: Contest, ids: readonly string[], wanted: Wanted, context: Context): Promise<Reply> {
  const known = new Map(ids.filter((id) => id !== FRESH).map((id) => [id, builtIn(id)]));
  if (ids.filter((id) => id === FRESH).length > MAX_PUZZLES)
    reject('too-many-puzzles', `A contest has at most ${MAX_PUZZLES} puzzles.`);
  const puzzles = new Set<Puzzle>();
  for (const id of ids)
    puzzles.add(known.get(id) ?? (await makeFreshPuzzle(context.db, context.job, contest.guild_id, wanted)));
  const fresh = [...puzzles].filter(({ id }) => !known.has(id)).slice(0, MAX_SHOWN);
  const another = customId(
    addFreshClick.name,
    contest.id,
    wanted.language ?? '',
    wanted.difficulty ?? '',
    wanted.kind ?? '',
  );
  return {
    content: lines(
      await put(targetOf(contest, context), [...puzzles]),
      ...fresh.map(puzzleLine),
      known.size > 0 && ARE_PUBLIC,
      footnote('`/contest add puzzle:fresh` also takes a `language`, a `difficulty` and a `kind`.'),
    ),
    rows: [
      ...rowsOf(fresh.map((puzzle) => showButton(`See ${puzzle.title}`, { puzzle, trialOf: contest }))),
      row(button(fresh.length > 0 ? 'Add another fresh one' : 'Add a fresh puzzle', another)),
    ],
    private: true,
  };
}

export async function addAction({ interaction, contest, context }: OrganiserRequest): Promise<Reply> {
  const { options } = interaction;
  const ids: string[] =
    puzzleOptionOf(interaction)
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const wanted = {
    language: languageNamed(options.getString('language')),
    difficulty: options.getInteger('difficulty') ?? undefined,
    kind: kindNamed(options.getString('kind')),
  };
  if ((wanted.language ?? wanted.difficulty ?? wanted.kind) && !ids.includes(FRESH))
    reject('bad-options', 'The options language, difficulty and kind are only for a fresh puzzle.');
  return addReply(contest, ids, wanted, context);
}

export const addFreshClick = contestClick(
  'add-fresh',
  'organiser',
  ({ contest, args: [language, difficulty, kind], context }) =>
    addReply(
      contest,
      [FRESH],
      { language: languageNamed(language), difficulty: Number(difficulty) || undefined, kind: kindNamed(kind) },
      context,
    ),
);
