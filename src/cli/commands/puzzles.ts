import { reject } from '../../common/problem.js';
import { counted, didYouMean, idsOf, quoted } from '../../common/words.js';
import type { Puzzle } from '../../formats/puzzle.js';
import { isExact } from '../../formats/request.js';
import type { Rules, Verdict } from '../../formats/verdict.js';
import type { Report } from '../../machines/report.js';
import { builtInPuzzles } from '../../package/library.js';
import { MAX_ARCHIVE_BYTES } from '../../puzzles/archive.js';
import type { PackReading } from '../../puzzles/pack.js';
import { isAccepted, passed, scoreOf, shareOf } from '../../puzzles/scoring.js';
import { countTests, PACK_TOO_LARGE } from '../../puzzles/sizes.js';
import { examplesKey, howToAnswer, limitsText } from '../../puzzles/statement.js';
import { exampleLines, mustHalt, summary, testMarks } from '../../puzzles/verdict.js';
import { loopLine } from '../../render/run-text.js';
import { type RunJob, runGuarded } from '../../sandbox/guarded.js';
import { exampleRun, judgeCode } from '../../sandbox/judging.js';
import { checkPack } from '../../sandbox/packs.js';
import { EXIT_FAILED, print, printJson, readBytes, tell } from '../io.js';
import { errorLines, noteLines } from '../print-outcome.js';
import type { Session } from '../session.js';

const PROGRESS_EVERY_MS = 2000;

interface PackFlags {
  readonly pack?: string;
  readonly seed: string;
}

interface JudgeFlags extends PackFlags {
  readonly rules: Rules;
  readonly json?: boolean;
}

async function readPackFile(path: string, seed: string, job: RunJob): Promise<PackReading> {
  const bytes = await readBytes(path, MAX_ARCHIVE_BYTES);
  if (!bytes) return { errors: [PACK_TOO_LARGE] };
  let toldAt: number | undefined;
  return checkPack(job, { bytes, name: path, seed }, (number, count) => {
    toldAt ??= performance.now();
    if (performance.now() - toldAt < PROGRESS_EVERY_MS) return;
    toldAt = performance.now();
    tell(`Checking puzzle ${number} of ${count}…`);
  });
}

async function puzzlesFor({ pack, seed }: PackFlags, job: RunJob): Promise<readonly Puzzle[]> {
  if (pack === undefined) return builtInPuzzles();
  const reading = await readPackFile(pack, seed, job);
  if (reading.errors) return reject('bad-pack', reading.errors.join('\n'));
  tellWarnings(reading.warnings);
  return reading.puzzles;
}

function tellWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) tell(`Warning: ${warning}`);
}

function find(puzzles: readonly Puzzle[], id: string): Puzzle {
  const hint = didYouMean(id, idsOf(puzzles)) ?? 'runebox puzzles lists them.';
  return (
    puzzles.find((puzzle) => puzzle.id === id.toLowerCase()) ??
    reject('unknown-puzzle', `There is no puzzle ${quoted(id)}.`, { hint })
  );
}

export async function check(path: string, { seed }: PackFlags, job: RunJob): Promise<number> {
  const reading = await readPackFile(path, seed, job);
  if (reading.errors) {
    tell(reading.errors.join('\n'));
    return EXIT_FAILED;
  }
  for (const puzzle of reading.puzzles) print(`${puzzle.id}: ${counted(countTests(puzzle), 'test')}`);
  tellWarnings(reading.warnings);
  print(`The pack is valid: ${counted(reading.puzzles.length, 'puzzle')}.`);
  return 0;
}

export async function puzzles(id: string | undefined, flags: PackFlags, job: RunJob): Promise<number> {
  const all = await puzzlesFor(flags, job);
  if (id === undefined) {
    for (const one of all)
      print(`${one.id.padEnd(22)}${'*'.repeat(one.difficulty).padEnd(6)}${one.title} (${one.languages.join(', ')})`);
    return 0;
  }
  const puzzle = find(all, id);
  const answers = await job('answers', { puzzle });
  print(`${puzzle.title}\n\n${puzzle.statement}\n\nFor example:`);
  for (const language of puzzle.languages) print(`  ${language}: ${howToAnswer(puzzle, language, answers[0][0])}`);
  print(`\n${[examplesKey(puzzle, answers), limitsText(puzzle)].filter(Boolean).join('\n')}`);
  return 0;
}

export async function judge(session: Session, id: string, flags: JudgeFlags): Promise<number> {
  const { seed, rules } = flags;
  const puzzle = find(await puzzlesFor(flags, session.runJob), id);
  const { code, verdict } = await judgeCode(session.runJob, session.sent, { puzzle, seed, rules });
  if (verdict.packFault) reject('bad-pack', verdict.packFault);
  if (verdict.checkerFault) tellWarnings([`${verdict.checkerFault} That counts as a wrong answer.`]);
  if (flags.json) printJson(toJson(verdict, puzzle, rules));
  else {
    const request = isExact(code) && verdict.failedExample ? exampleRun(code, puzzle, verdict) : undefined;
    describe(verdict, puzzle, rules, request && (await runGuarded(session.runJob, 'run', { request })).report);
  }
  return isAccepted(verdict) ? 0 : EXIT_FAILED;
}

function toJson(verdict: Verdict, puzzle: Puzzle, rules: Rules): object {
  const { language, total, tests, secondDraw, size, steps, rejection, failedExample } = verdict;
  const accepted = isAccepted(verdict);
  const measures = accepted ? { size, steps } : {};
  const score = scoreOf(puzzle.points, shareOf(verdict, puzzle, rules)) / 100;
  return {
    puzzle: puzzle.id,
    language,
    accepted,
    passed: passed(verdict),
    total,
    points: score,
    tests,
    secondDraw,
    ...measures,
    failedExample,
    error: rejection,
  };
}

function describe(verdict: Verdict, puzzle: Puzzle, rules: Rules, run: Report | undefined): void {
  const { rejection, failedExample } = verdict;
  print(summary(verdict, puzzle, rules));
  if (!rejection) print(testMarks(verdict, puzzle, rules, true));
  if (failedExample) print(exampleLines(failedExample));
  const loop = run && verdict.failedExample && mustHalt(verdict.failedExample, puzzle) && loopLine(run);
  const error = errorLines(rejection ?? failedExample?.error);
  tell([...error, ...(loop ? [loop] : []), ...noteLines(run ?? verdict)].join('\n'));
}
