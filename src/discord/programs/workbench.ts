import { reject } from '../../common/problem.js';
import { grouped } from '../../common/words.js';
import { type Code, isExact, type Request } from '../../formats/request.js';
import { writeLink } from '../../intake/link.js';
import { trimLines, writeMessage } from '../../intake/write-message.js';
import { asTyped } from '../../machines/registry.js';
import type { Settings } from '../../settings.js';
import type { StoredRun } from '../../store/runs.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button, linkButton, MAX_BUTTON_URL, row } from '../messages/components.js';
import { ROOM } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';

const LABEL = 'Open in workbench';
/** No link is made for more characters of program and input than this, as it could not fit a message. */
const MAX_PACKED = 20_000;

function shareable(request: Request): Request {
  return request.hasContestInput ? { ...request, input: '' } : request;
}

/** The step for a link. There is none if a contest's input is left out, as the link then opens another run. */
function stepIn(request: Request, step: number | undefined): number | undefined {
  return shareable(request).input === request.input ? step : undefined;
}

function linkTo(webUrl: string, request: Request, room: number, at?: number): string | undefined {
  const { language, source, input } = shareable(request);
  if (source.length + input.length > MAX_PACKED) return undefined;
  const step = stepIn(request, at);
  const link = `${webUrl}#${writeLink({ language, source: trimLines(source), input: asTyped(language, input), step })}`;
  return link.length <= room ? link : undefined;
}

/** Undefined with no workbench set up, or for a program that is too long for a link button. */
export function workbenchLink({ webUrl }: Settings, request: Request, step?: number): Button | undefined {
  const link = webUrl && linkTo(webUrl, request, MAX_BUTTON_URL, step);
  return link ? linkButton(LABEL, link) : undefined;
}

/** For a stored run: a link if it fits, and otherwise a button that answers with one. */
export function workbenchButton(
  settings: Settings,
  { id, code }: Pick<StoredRun, 'id' | 'code'>,
  step?: number,
): Button | undefined {
  if (!settings.webUrl || !isExact(code)) return undefined;
  return (
    workbenchLink(settings, code, step) ?? button(LABEL, customId(WORKBENCH, id, ...(step === undefined ? [] : [step])))
  );
}

export const WORKBENCH = 'workbench';

export function longLinkReply({ webUrl }: Settings, code: Code, at?: number): Reply {
  if (!webUrl || !isExact(code)) reject('no-workbench', 'There is no workbench to open this in any more.');
  const link = linkTo(webUrl, code, ROOM - LABEL.length, at);
  if (link) return { content: `[${LABEL}](<${link}>)`, private: true };
  const step = stepIn(code, at);
  const then = step === undefined ? '' : ` Then go to step ${grouped(step)}.`;
  return {
    content: `This is too long for a link. Save the file, and choose **Open** in the workbench.${then}`,
    files: [{ name: 'program.txt', data: writeMessage(shareable(code)) }],
    rows: [row(linkButton('Workbench', webUrl))],
    private: true,
  };
}
