import { reject } from '../../common/problem.js';
import { writeLink } from '../../intake/link.js';
import { trimLines, writeMessage } from '../../intake/write-message.js';
import { asTyped } from '../../machines/registry.js';
import { type Code, isExact, type Request } from '../../records/request.js';
import type { Settings } from '../../settings.js';
import type { StoredRun } from '../../store/runs.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button, linkButton, MAX_BUTTON_URL, row } from '../messages/components.js';
import { ROOM } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';

const LABEL = 'Open in workbench';
/** The link to a longer program could not fit a message, so none is made. */
const MAX_PACKED = 20_000;

function shareable(request: Request): Request {
  return request.hasContestInput ? { ...request, input: '' } : request;
}

function linkTo(webUrl: string, request: Request, room: number): string | undefined {
  const { language, source, input } = shareable(request);
  if (source.length + input.length > MAX_PACKED) return undefined;
  const link = `${webUrl}#${writeLink({ language, source: trimLines(source), input: asTyped(language, input) })}`;
  return link.length <= room ? link : undefined;
}

/** Undefined with no workbench set up, or for a program that is too long for a link button. */
export function workbenchLink({ webUrl }: Settings, request: Request): Button | undefined {
  const link = webUrl && linkTo(webUrl, request, MAX_BUTTON_URL);
  return link ? linkButton(LABEL, link) : undefined;
}

/** For a stored run: a link if it fits, and otherwise a button that answers with one. */
export function workbenchButton(settings: Settings, { id, code }: Pick<StoredRun, 'id' | 'code'>): Button | undefined {
  if (!settings.webUrl || !isExact(code)) return undefined;
  return workbenchLink(settings, code) ?? button(LABEL, customId(WORKBENCH, id));
}

export const WORKBENCH = 'workbench';

export function longLinkReply({ webUrl }: Settings, code: Code): Reply {
  if (!webUrl || !isExact(code)) reject('no-workbench', 'There is no workbench to open this in any more.');
  const link = linkTo(webUrl, code, ROOM - LABEL.length);
  if (link) return { content: `[${LABEL}](<${link}>)`, private: true };
  return {
    content: 'This is too long for a link. Save the file, and choose **Open** in the workbench.',
    files: [{ name: 'program.txt', data: writeMessage(shareable(code)) }],
    rows: [row(linkButton('Workbench', webUrl))],
    private: true,
  };
}
