import { useLayoutEffect, useState } from 'preact/hooks';
import { attempt, type Problem } from '../../common/problem.js';
import { addressOf, type Opening, readAddress, urlOf } from './address.js';
import { tell } from './controls/notice.js';
import { useListener } from './controls/use-listener.js';
import { latestDraft } from './work/choose.js';
import type { Draft } from './work/draft.js';
import { findDraft, openDraft } from './work/store.js';

/** What the page shows. */
export type Destination = Opening | { readonly problem: Problem };

/**
 * What the browser's current history entry opens. A person's own program has no address, so each entry also holds its
 * draft's id. That id wins over a link in the address, whose program may have been edited since.
 */
function destinationInHistory(): Destination {
  const [fragment, known] = [location.hash.slice(1), findDraft(String(history.state))];
  if (fragment === '') return { draft: known ?? latestDraft() };
  const read = attempt(() => readAddress(fragment));
  if (!read.ok) return read;
  return known && known.id !== read.value.draft.id ? { draft: known } : read.value;
}

function enter(destination: Destination): Destination {
  tell('');
  scrollTo(0, 0);
  if ('draft' in destination) openDraft(destination.draft);
  return destination;
}

/** What the page shows, and how to open a draft. Each gets a history entry, so that Back and Forward work. */
export function useNavigation(): [Destination, (draft: Draft) => void] {
  const [destination, setDestination] = useState(() => enter(destinationInHistory()));
  useListener('popstate', () => setDestination(enter(destinationInHistory())));
  const open = (draft: Draft): void => {
    if ('draft' in destination && destination.draft.id === draft.id) return;
    history.pushState(draft.id, '', urlOf(addressOf(draft, { draft })));
    setDestination(enter({ draft }));
  };
  return [destination, open];
}

/** Keeps the address and the tab's title in step with the open draft. */
export function useAddress(draft: Draft, opening: Opening): void {
  const url = urlOf(addressOf(draft, opening));
  useLayoutEffect(() => {
    if (history.state !== draft.id || location.href !== url) history.replaceState(draft.id, '', url);
  }, [draft.id, url, opening]);
  useLayoutEffect(() => {
    document.title = `${draft.title} · Runebox workbench`;
  }, [draft.title]);
}
