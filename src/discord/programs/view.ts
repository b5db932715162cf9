import type { APIApplicationCommandBasicOption, CommandInteractionOptionResolver } from 'discord.js';
import { within } from '../../common/within.js';
import { shortened } from '../../common/words.js';
import { type Code, isExact, type Request } from '../../formats/request.js';
import type { Choice, Doubts } from '../../intake/reading.js';
import type { Outcome } from '../../jobs/outcome.js';
import { LANGUAGES } from '../../machines/registry.js';
import { readGuarded } from '../../sandbox/guarded.js';
import { unlessForgotten } from '../../store/erasures.js';
import { type StoredRun, saveRun } from '../../store/runs.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, type ButtonOptions, button, menu, row } from '../messages/components.js';
import type { Reply, Row } from '../messages/reply.js';
import { CHANGE_BOARD } from './board-form.js';
import { offersFor } from './offers.js';
import { otherLanguageReply, waysIn } from './other-language.js';
import { reportReply } from './result-text.js';
import { workbenchButton } from './workbench.js';

/** What a view adds to the options that all program commands share. */
interface ViewCommand {
  readonly description: string;
  /** False for a command that only reads the program, and so has no use for input or steps. */
  readonly runs?: boolean;
  readonly options?: readonly APIApplicationCommandBasicOption[];
  /** The view's arguments, from those extra options. */
  args?(
    options: Pick<CommandInteractionOptionResolver, 'getString' | 'getInteger' | 'getBoolean'>,
  ): (string | number | null)[];
}

/** One way to show a program: its output, a trace, a picture and so on. */
export interface View {
  readonly name: string;
  readonly command: ViewCommand;
  /** @param args the view's own settings, short enough to travel in a custom id */
  show(request: Request, args: readonly string[], context: Context): Promise<Shown>;
}

export interface Shown {
  readonly outcome: Outcome;
  readonly reply: Reply;
  /** For a view of one moment: its step, at which the workbench opens too. */
  readonly step?: number;
  rows?(runId: string): Row[];
  /** The arguments to show an edited program with, if not the same ones. */
  readonly argsAfterEdit?: readonly string[];
}

export interface ShownCode extends Shown {
  /** The program that was shown, or what was sent if none was found. */
  readonly code: Code;
  readonly doubts: Doubts;
}

/** What to show, as a button or form remembers it. */
export interface Showing {
  readonly view: View;
  readonly args: readonly string[];
}

/** The outcome in words, which is also all there is when a program does not get as far as a view. */
export function showReport(outcome: Outcome, context: Context): Shown {
  const { foreign } = outcome.report;
  return {
    outcome,
    reply: foreign ? otherLanguageReply(foreign) : reportReply(outcome.report, context.settings.limits),
  };
}

interface ViewButton extends ButtonOptions {
  readonly args?: readonly (string | number)[];
  /** Tells apart buttons that may lead to the same place, as Discord wants all ids in a message to differ. */
  readonly key?: number;
}

/** How a button shows its view: it may `open` a new message, or `update` the one that it is on. */
export type ViewMode = 'open' | 'update';

/** What each mode is called in a button's custom id. Old messages hold these names, so they never change. */
export const MODE_IDS: Readonly<Record<ViewMode, string>> = { open: 'open', update: 'turn' };

export function viewButton(
  label: string,
  mode: ViewMode,
  runId: string,
  view: string,
  { args = [], key = 0, ...style }: ViewButton = {},
): Button {
  return button(label, customId(MODE_IDS[mode], key, runId, view, ...args), style);
}

/** A number among a view's arguments, where one that was left out is empty. */
export function numberArg(arg: string | undefined): number | undefined {
  return arg ? Number(arg) : undefined;
}

/** Shows code in a view, after reading it if it comes from a person. */
export async function show({ view, args }: Showing, code: Code, context: Context): Promise<ShownCode> {
  const read = await readGuarded(context.job, code);
  const shown = read.request ? await view.show(read.request, args, context) : showReport(read, context);
  const { report, choices = [] } = shown.outcome;
  const doubts = { ...read, mayBeChatter: read.mayBeChatter && report.output.length === 0 };
  if (view.name === 'run' && !doubts.mayBeChatter) context.metrics.countRun(report);
  // Text that barely resembles any of our languages may come from a newcomer, who gets buttons to the course.
  const isLost = report.status === 'syntax-error' && (read.isDoubtful || !read.request);
  if (choices.length === 0)
    return { ...shown, ...(isLost && { rows: () => [waysIn()] }), code: read.request ?? code, doubts };
  const rows = (runId: string): Row[] => [choiceMenu(customId('pick', runId, view.name, ...args), choices)];
  return { ...shown, code, doubts, reply: { content: `${report.error?.message} Which do you mean?` }, rows };
}

/** Who wrote the code, if not the person who runs it, and the chat message that held it. */
type Author = Partial<Pick<StoredRun, 'authorId' | 'messageId'>>;

/** Shows new code, and stores it for the buttons. */
export async function present(showing: Showing, code: Code, context: Context, by?: Author): Promise<Reply> {
  const shown = await show(showing, code, context);
  return withButtons(showing, shown, await remember(shown.code, context, by), context);
}

/** Stores a run and returns its id. If the database fails or `/forget` came between, there is none, and no buttons. */
export async function remember(code: Code, context: Context, by: Author = {}): Promise<string | undefined> {
  const { log, timing, userId, isPrivate } = context;
  const run = { userId, authorId: by.authorId ?? userId, messageId: by.messageId, isPrivate, code };
  try {
    const saving = unlessForgotten(context, (trx) => saveRun(trx, run), run.authorId);
    const saved = await within(
      timing.saveWaitMs,
      saving.then((id) => ({ id })),
    );
    if (!saved) throw new Error('The database did not answer in time');
    return saved.id;
  } catch (error) {
    log.warn({ err: error }, 'A run was not stored, so its reply has no buttons');
    return undefined;
  }
}

export function withButtons(
  { view, args }: Showing,
  { code, outcome, reply, step, rows, argsAfterEdit = args }: ShownCode,
  runId: string | undefined,
  { settings }: Context,
): Reply {
  if (runId === undefined) return reply;
  const request = isExact(code) ? code : undefined;
  const workbench = workbenchButton(settings, { id: runId, code }, step);
  const common = request?.backTo
    ? row(...request.backTo.map(({ label, id }) => button(label, id)), workbench)
    : row(
        button('Edit', customId('edit', runId, view.name, ...argsAfterEdit)),
        request && LANGUAGES[request.language].squaresIn && button(CHANGE_BOARD, customId('board', runId)),
        button('Source', customId('source', runId)),
        button('Delete', customId('delete', runId)),
        workbench,
      );
  const offers = request && !request.backTo ? offersFor(request, outcome.report, settings.limits) : [];
  const offered = offers.map(({ name, label, keepsPlace }) =>
    button(label, customId(name, runId, view.name, ...(keepsPlace ? args : argsAfterEdit)), { style: 'main' }),
  );
  return { ...reply, rows: [row(...offered), ...(rows?.(runId) ?? []), common] };
}

function choiceMenu(id: string, choices: readonly Choice[]): Row {
  const options = choices.map(({ pick, language, preview }, index) => ({
    value: `${pick}:${language}`,
    label: `${index + 1}. ${LANGUAGES[language].name}`,
    description: shortened(preview.replace(/\p{C}/gu, ''), 100) || undefined,
  }));
  return menu(id, 'Choose one', options);
}
