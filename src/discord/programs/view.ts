import type { APIApplicationCommandBasicOption, CommandInteractionOptionResolver } from 'discord.js';
import { within } from '../../common/within.js';
import { shortened } from '../../common/words.js';
import type { Choice } from '../../intake/reading.js';
import type { Outcome } from '../../jobs/outcome.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Request } from '../../records/request.js';
import { saveRun } from '../../store/runs.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, type ButtonOptions, button, menu, row } from '../messages/components.js';
import type { Reply, Row } from '../messages/reply.js';
import { CHANGE_BOARD } from './board-form.js';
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
  /** The view's own buttons. */
  rows?(runId: string): Row[];
  /** The arguments to show an edited program with, if not the same ones. */
  readonly argsAfterEdit?: readonly string[];
}

/** What to show, as a button or form remembers it. */
export interface Showing {
  readonly view: View;
  readonly args: readonly string[];
}

/** A reply must not wait on a database that is away. */
const SAVE_WITHIN_MS = 700;

/** The outcome in words, which is also all there is when a program does not get as far as a view. */
export function showReport(outcome: Outcome, context: Context): Shown {
  if (outcome.choices.length === 0) return { outcome, reply: reportReply(outcome.report, context.settings.limits) };
  return { outcome, reply: { content: `${outcome.report.error?.message} Which do you mean?` } };
}

/** A button that shows a stored run in a view: as a new message, or in place of the one that it is on. */
export function viewButton(
  label: string,
  how: 'open' | 'turn',
  runId: string,
  view: string,
  args: readonly (string | number)[] = [],
  style: ButtonOptions = {},
): Button {
  // The label keeps two buttons that lead to the same place from sharing an id.
  return button(label, customId(how, label.replace(/[^\w+]/g, '').slice(0, 5), runId, view, ...args), style);
}

/** A number among a view's arguments, where one that was left out is empty. */
export function numberArg(arg: string | undefined): number | undefined {
  return arg ? Number(arg) : undefined;
}

/** Shows a new request, and stores it for the buttons. */
export async function present(showing: Showing, request: Request, context: Context, authorId?: string): Promise<Reply> {
  const shown = await showing.view.show(request, showing.args, context);
  return withButtons(showing, shown, await remember(request, shown.outcome, context, authorId), request, context);
}

/** The run's id, or undefined when the database fails, in which case the reply goes without buttons. */
export async function remember(
  request: Request,
  { resolved }: Pick<Outcome, 'resolved'>,
  context: Context,
  authorId = context.userId,
): Promise<string | undefined> {
  const { db, log, userId, isPrivate } = context;
  try {
    const id = await within(SAVE_WITHIN_MS, saveRun(db, { userId, authorId, isPrivate, request, resolved }));
    if (id === undefined) throw new Error('The database did not answer in time');
    return id;
  } catch (error) {
    log.warn({ err: error }, 'A run was not stored, so its reply has no buttons');
    return undefined;
  }
}

export function withButtons(
  { view, args }: Showing,
  { outcome, reply, rows, argsAfterEdit }: Shown,
  runId: string | undefined,
  request: Request,
  { settings }: Context,
): Reply {
  if (runId === undefined) return reply;
  const choices =
    outcome.choices.length > 0 ? [choiceMenu(customId('pick', runId, view.name, ...args), outcome.choices)] : [];
  const language = outcome.resolved && LANGUAGES[outcome.resolved.language];
  const workbench = workbenchButton(settings, { id: runId, request, resolved: outcome.resolved });
  const common = request.backTo
    ? row(...request.backTo.map(({ label, id }) => button(label, id)), workbench)
    : row(
        button('Edit', customId('edit', runId, view.name, ...(argsAfterEdit ?? args))),
        language?.squaresIn && button(CHANGE_BOARD, customId('board', runId)),
        button('Source', customId('source', runId)),
        button('Delete', customId('delete', runId)),
        workbench,
      );
  return { ...reply, rows: [...choices, ...(rows?.(runId) ?? []), common] };
}

function choiceMenu(id: string, choices: readonly Choice[]): Row {
  const options = choices.map(({ pick, language, preview }, index) => ({
    value: `${pick}:${language}`,
    label: `${index + 1}. ${LANGUAGES[language].name}`,
    description: shortened(preview.replace(/\p{C}/gu, ''), 100) || undefined,
  }));
  return menu(id, 'Choose one', options);
}
