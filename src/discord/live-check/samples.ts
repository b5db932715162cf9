import type { Request } from '../../formats/request.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Settings } from '../../settings.js';
import { button, menu, row } from '../messages/components.js';
import { codeBlock, footnote, lines } from '../messages/markdown.js';
import { DEFAULT_UPLOAD_LIMITS } from '../messages/payload.js';
import type { Reply, ReplyFile } from '../messages/reply.js';
import { workbenchLink } from '../programs/workbench.js';

/** A sample that counts down. Its arrows and its columns show whether a Discord app keeps text as it is. */
export const PROGRAM: Request = {
  language: 'kreslo',
  source: 'in  →    dup  out  1   ↓\n.   ↕    dup  .    -   ←\n.   end',
  input: '5',
};

export const TEXT: Reply = {
  content: lines(codeBlock(PROGRAM.source), footnote('A sample from `runebox doctor --live`. It can be deleted.')),
};

const BUTTONS = row(
  button('Main', 'sample:main', { style: 'main' }),
  button('Plain', 'sample:plain'),
  button('Danger', 'sample:danger', { style: 'danger' }),
  button('Disabled', 'sample:disabled', { disabled: true }),
);

const MENU = menu('sample:menu', 'A menu', [
  { value: 'plain', label: 'A choice' },
  { value: 'described', label: 'Another', description: 'With a description' },
]);

const NOT_DRAWN = 'Not tried, as the worker drew nothing.';

function withFile(file: ReplyFile): Reply {
  return { ...TEXT, files: [{ ...file, description: 'A Kreslo program that counts down.' }] };
}

/** Each kind of message by its name, or else why this host has none of that kind. */
export async function samples(settings: Settings, job: RunJob): Promise<Record<string, Reply | string>> {
  const link = workbenchLink(settings, PROGRAM);
  const maxBytes = DEFAULT_UPLOAD_LIMITS.maxFileBytes;
  // A failure only skips the sample, as the doctor's check of the worker has already explained it.
  const dump = await job('dump', { request: PROGRAM }).catch(() => undefined);
  const film = await job('animate', { request: PROGRAM, maxBytes }).catch(() => undefined);
  return {
    Buttons: { ...TEXT, rows: [BUTTONS] },
    Menu: { ...TEXT, rows: [MENU] },
    'Workbench link': link ? { ...TEXT, rows: [row(link)] } : 'Not tried, as RUNEBOX_WEB_URL is not set.',
    PNG: dump && 'png' in dump && dump.png ? withFile({ name: 'sample.png', data: dump.png }) : NOT_DRAWN,
    GIF: film && 'gif' in film ? withFile({ name: 'sample.gif', data: film.gif }) : NOT_DRAWN,
  };
}
