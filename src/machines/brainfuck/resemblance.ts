import { visibleLength } from '../resemblance.js';
import { afterShebang, dialectLine } from './dialect.js';

const SAMPLE_LENGTH = 8000;
const RUN = /[-+<>.,[\]]+/g;
/** Text made only of commands that is more likely a face, an arrow, a line or a pause: `-.-`, `->`, `---`, `...`. */
const DECORATION = /^(?:[-<>]+|[.,]{3,}|[->]\.[-<]|\+-|-\+|\+{1,3}|\[\.*\]|[-.,]|\.\.|,,|-+\.{2,}|\.{2,}-+)$/;
/** Sequences of commands that occur in no sentence, table or other language's program, such as `+++` and `[->+<]`. */
const TELLING =
  /\+\+\+|\[[-+<>.,]{0,20}[-+<>][-+<>.,]{0,20}[-+<>.,]\]|\[[.,]{2}[[\]]|\+\+[<>.[]|[<>.\]]\+\+|[<>]--[<>.]|.\[-\]|\[-\]./;

/** The names of interpreters, such as `bf`, `bfi` and `beef`. */
const INTERPRETER = /brainf|beef|(?<![a-z])bf/i;

/** Whether the text has commands, after a `dialect:` line with a known word or after a shebang. */
function declaresItself(source: string): boolean {
  const start = afterShebang(source);
  const body = source.slice(start);
  if (body.search(RUN) < 0) return false;
  if (dialectLine(source)?.words.some(({ choice }) => choice) || INTERPRETER.test(source.slice(0, start))) return true;
  // Any other shebang may head a shell script, so what follows has to speak for itself.
  if (!source.slice(0, start).includes('#')) return false;
  return visibleLength(body.replace(RUN, '')) <= visibleLength(body) / 2 || resemblesBrainfuck(` ${body}`) === 1;
}

/** Gives only 0 or 1. Any text with a comma in it parses, so only what is plainly code may count. */
export function resemblesBrainfuck(whole: string): number {
  if (declaresItself(whole)) return 1;
  const start = whole.length > SAMPLE_LENGTH ? whole.search(TELLING) : 0;
  if (start < 0) return 0;
  const source = whole.slice(start, start + SAMPLE_LENGTH);
  const runs = [...source.matchAll(RUN)];
  const commands = runs.map(([run]) => run).join('');
  const visible = visibleLength(source);
  if (commands.length === visible) return Number(visible > 0 && !DECORATION.test(commands));

  const touchesWord = ({ 0: run, index }: RegExpExecArray): boolean =>
    /[\p{L}\d]/u.test((source[index - 1] ?? '') + (source[index + run.length] ?? ''));
  const code = runs.filter((run) => run[0].length >= 6 || !touchesWord(run)).map(([run]) => run);
  const length = code.join('').length;
  return Number(code.some((run) => TELLING.test(run)) && (length >= 10 || (length >= 4 && length >= visible / 5)));
}
