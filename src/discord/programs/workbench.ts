import { reject } from '../../common/problem.js';
import { type SharedProgram, writeLink } from '../../intake/link.js';
import { writeMessage } from '../../intake/write-message.js';
import { asTyped } from '../../machines/registry.js';
import type { Request, Resolved } from '../../records/request.js';
import type { Settings } from '../../settings.js';
import type { StoredRun } from '../../store/runs.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button, linkButton, MAX_BUTTON_URL, row } from '../messages/components.js';
import { ROOM } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { trimLines } from './source.js';

const LABEL = 'Open in workbench';
/** Nothing longer could fit a message, so it is not even packed. */
const MAX_PACKED = 20_000;

function programOf({ language, source, input }: Resolved, { hasContestInput }: Request): SharedProgram {
  return { language, source: trimLines(source), input: hasContestInput ? '' : asTyped(language, input) };
}

function linkTo(webUrl: string, program: SharedProgram, room: number): string | undefined {
  const link = program.source.length + program.input.length <= MAX_PACKED && `${webUrl}#${writeLink(program)}`;
  return link && link.length <= room ? link : undefined;
}

/** Undefined with no workbench set up, or for a program that is too long for a link button. */
export function workbenchLink({ webUrl }: Settings, program: SharedProgram): Button | undefined {
  const link = webUrl && linkTo(webUrl, program, MAX_BUTTON_URL);
  return link ? linkButton(LABEL, link) : undefined;
}

/** For a stored run: a link if it fits, and otherwise a button that answers with one. */
export function workbenchButton(
  settings: Settings,
  { id, request, resolved }: Pick<StoredRun, 'id' | 'request' | 'resolved'>,
): Button | undefined {
  if (!settings.webUrl || !resolved) return undefined;
  return workbenchLink(settings, programOf(resolved, request)) ?? button(LABEL, customId(WORKBENCH, id));
}

export const WORKBENCH = 'workbench';

export function longLinkReply({ webUrl }: Settings, { request, resolved }: StoredRun): Reply {
  if (!webUrl || !resolved) reject('no-workbench', 'There is no workbench to open this in any more.');
  const program = programOf(resolved, request);
  const link = linkTo(webUrl, program, ROOM - LABEL.length);
  if (link) return { content: `[${LABEL}](<${link}>)`, private: true };
  return {
    content: 'This is too long for a link. Save the file, and choose **Open** in the workbench.',
    files: [{ name: 'program.txt', data: writeMessage(program) }],
    rows: [row(linkButton('Workbench', webUrl))],
    private: true,
  };
}
