import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { counted } from '../../../common/words.js';
import { IconButton } from '../controls/icon-button.js';
import { useLeaveWarning } from '../controls/use-leave-warning.js';
import { draftForCourse } from '../work/choose.js';
import { type Draft, isChanged } from '../work/draft.js';
import { readStored, writeStored } from '../work/storage.js';
import { allDrafts, changeDraft, isDeletedElsewhere, unsavedDrafts, watchDrafts } from '../work/store.js';
import { saveSource } from './files.js';
import { useOffline } from './use-offline.js';

interface Props {
  readonly draft: Draft | undefined;
  open(draft: Draft): void;
}

interface BannerProps {
  readonly isWarning?: boolean;
  readonly children: ComponentChildren;
  readonly action: readonly [label: string, act: () => void];
  dismiss?(): void;
}

function Banner({ isWarning, children, action: [label, act], dismiss }: BannerProps): JSX.Element {
  return (
    <div class={isWarning ? 'banner warning' : 'banner'}>
      <p role={isWarning ? 'alert' : undefined}>{children}</p>
      <button type="button" class="main" onClick={act}>
        {label}
      </button>
      {dismiss && <IconButton icon="close" label="Dismiss" onClick={dismiss} />}
    </div>
  );
}

/** A welcome for somebody who has neither changed a program nor opened a lesson or a puzzle. */
function Welcome({ draft, open }: Props): JSX.Element | null {
  const [isStranger, setStranger] = useState(
    () => !readStored('welcomed') && !allDrafts().some((one) => one.exercise || isChanged(one)),
  );
  useLayoutEffect(() => {
    if (draft?.exercise) setStranger(false);
  }, [draft?.exercise]);
  if (!isStranger || !draft) return null;
  const dismiss = (): void => {
    writeStored('welcomed', true);
    setStranger(false);
  };
  return (
    <Banner action={['First lesson', () => open(draftForCourse(draft.language))]} dismiss={dismiss}>
      A playground for five tiny programming languages.
    </Banner>
  );
}

function Unsaved({ draft, open }: Props): JSX.Element | null {
  useLeaveWarning(() => unsavedDrafts().length > 0);
  const unsaved = unsavedDrafts();
  if (unsaved.length === 0) return null;
  const own = unsaved.find(({ id }) => id === draft?.id);
  return (
    <Banner isWarning action={own ? ['Save a file', () => saveSource(own)] : ['Show', () => open(unsaved[0])]}>
      This browser's storage is full or off. Leaving the page loses{' '}
      {own && unsaved.length === 1 ? 'this program' : `${counted(unsaved.length, 'program')}, marked under Yours`}.
    </Banner>
  );
}

function OtherVersion({ open }: Props): JSX.Element | null {
  const [kept, setKept] = useState<Draft>();
  useLayoutEffect(() => watchDrafts((otherVersion) => otherVersion && setKept(otherVersion)), []);
  if (!kept) return null;
  const show = (): void => {
    setKept(undefined);
    open(kept);
  };
  return (
    <Banner isWarning action={['Show', show]} dismiss={() => setKept(undefined)}>
      Two tabs changed this program. The earlier version is under Yours, as “{kept.title}”.
    </Banner>
  );
}

function Deleted({ draft }: Props): JSX.Element | null {
  if (!draft || !isDeletedElsewhere(draft)) return null;
  return (
    <Banner isWarning action={['Keep it', () => changeDraft(draft, {})]}>
      This program was deleted in another tab, or with the browser's data. It is lost when you leave it.
    </Banner>
  );
}

function NewRelease(): JSX.Element | null {
  const [isOutdated, [isDismissed, setDismissed]] = [useOffline(), useState(false)];
  if (!isOutdated || isDismissed) return null;
  return (
    <Banner action={['Reload', () => location.reload()]} dismiss={() => setDismissed(true)}>
      There is a new release of the workbench.
    </Banner>
  );
}

/** Messages that stay until they are dealt with. */
export function Banners(props: Props): JSX.Element {
  return (
    <aside class="banners" aria-label="Messages">
      <Welcome {...props} />
      <Unsaved {...props} />
      <OtherVersion {...props} />
      <Deleted {...props} />
      <NewRelease />
    </aside>
  );
}
