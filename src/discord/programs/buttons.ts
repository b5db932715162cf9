import { type MessageComponentInteraction, PermissionFlagsBits } from 'discord.js';
import { type Code, isExact } from '../../formats/request.js';
import { languageNamed } from '../../machines/registry.js';
import { findRun, type StoredRun } from '../../store/runs.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { modal } from '../interactions/forms.js';
import type { Click, Form } from '../interactions/handlers.js';
import { row } from '../messages/components.js';
import { lines } from '../messages/markdown.js';
import { type Answer, privately } from '../messages/reply.js';
import { boardForm, withChangedBoard } from './board-form.js';
import { asTypedIn, codeFields, sentInForm } from './code-input.js';
import { OFFERS } from './offers.js';
import { defaultPrivacy } from './privacy.js';
import { sourceReply } from './source.js';
import { ownsMessage, requestOf, requireRun, revisit } from './stored-runs.js';
import { MODE_IDS, numberArg, present } from './view.js';
import { showingFrom } from './views.js';
import { longLinkReply, WORKBENCH, workbenchButton } from './workbench.js';

/** Shows changed code in place of a stored run. The owner's message is updated, and anybody else gets a new one. */
async function rerun(
  run: StoredRun,
  code: Code,
  showing: readonly string[],
  context: Context,
  { authorId, heading }: { authorId?: string; heading?: string } = {},
): Promise<Answer> {
  const shown = await present(showingFrom(showing), code, context, { authorId, messageId: run.messageId });
  const reply = { ...shown, content: lines(heading, shown.content) };
  return ownsMessage(run, context) ? { update: reply } : reply;
}

export const VIEW_BUTTONS: readonly Click[] = (['open', 'update'] as const).map((mode) => ({
  name: MODE_IDS[mode],
  execute: (_, [, id, ...showing], context) => revisit(id, showingFrom(showing), mode, context),
}));

export const OFFER_BUTTONS: readonly Click[] = OFFERS.map(({ name, take }) => ({
  name,
  async execute(_, [id, ...showing], context) {
    const run = await requireRun(id, context);
    const { request, done } = await take(requestOf(run), context);
    return rerun(run, request, showing, context, { authorId: run.authorId, heading: done });
  },
}));

export const editButton: Click = {
  name: 'edit',
  async execute(_, args, context) {
    const { code } = await requireRun(args[0], context);
    return modal(customId(editForm.name, ...args), 'Edit the program', codeFields(asTypedIn(code)));
  },
};

export const editForm: Form = {
  name: 'edit',
  isPrivate: defaultPrivacy,
  async execute(interaction, [id, ...showing], context) {
    // The form holds the whole program, so what was typed survives the run expiring meanwhile.
    const run = await findRun(context.db, id);
    const before = run && isExact(run.code) ? run.code : undefined;
    const sent = { ...sentInForm(interaction), maxSteps: run?.code.maxSteps, before };
    return run ? rerun(run, sent, showing, context) : present(showingFrom(showing), sent, context);
  },
};

export const pickMenu: Click = {
  name: 'pick',
  async execute(interaction, [id, ...showing], context) {
    const run = await requireRun(id, context);
    const [pick, language] = (interaction.isStringSelectMenu() ? interaction.values[0] : '').split(':');
    const picked = { pick: Number(pick), language: languageNamed(language) };
    return rerun(run, isExact(run.code) ? run.code : { ...run.code, ...picked }, showing, context, {
      authorId: run.authorId,
    });
  },
};

export const sourceButton: Click = {
  name: 'source',
  async execute(_, [id], context) {
    const run = await requireRun(id, context);
    return { ...sourceReply(run.code), rows: [row(workbenchButton(context.settings, run))], private: true };
  },
};

export const deleteButton: Click = {
  name: 'delete',
  async execute(interaction, [id], context) {
    const run = await requireRun(id, context);
    if (ownsMessage(run, context) || run.authorId === context.userId || isModerator(interaction))
      return { remove: true };
    return privately('Only the person who ran this, or a moderator, can delete it.');
  },
};

function isModerator({ memberPermissions }: MessageComponentInteraction): boolean {
  return memberPermissions?.has(PermissionFlagsBits.ManageMessages) ?? false;
}

export const boardButton: Click = {
  name: 'board',
  async execute(_, [id], context) {
    return boardForm(customId(changedBoardForm.name, id), (await requireRun(id, context)).code);
  },
};

export const changedBoardForm: Form = {
  name: 'board',
  isPrivate: defaultPrivacy,
  async execute(interaction, [id], context) {
    const run = await requireRun(id, context);
    return withChangedBoard(interaction, run.code, context, (changed) => rerun(run, changed, ['dump'], context));
  },
};

export const longLinkButton: Click = {
  name: WORKBENCH,
  execute: async (_, [id, step], context) =>
    longLinkReply(context.settings, (await requireRun(id, context)).code, numberArg(step)),
};
