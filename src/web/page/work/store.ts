// Keeps drafts safe from other tabs, and from storage that fails.
//
// Storage is shared by all tabs, and has one version of each draft. This tab holds in memory the draft that is open,
// and any that storage has refused. Before it writes one, and whenever another tab may have, it merges what is stored:
//
//     this tab changed   another changed   the result
//     nothing            the source        the other tab's source
//     a breakpoint       the source        both changes
//     the source         the source        the version that was typed last, and the other one as a draft of its own

import { isSameSource } from '../../../formats/request.js';
import { languageNamed } from '../../../machines/registry.js';
import { type Draft, isChanged, NO_BREAKPOINTS, newDraft } from './draft.js';
import { readStored, storedKeys, writeStored } from './storage.js';

interface Held {
  draft: Draft;
  /** The stored version as this tab last saw it, which a merge compares both sides with. A new draft is its own. */
  base: Draft;
  /** Whether it was this tab that stored `base`. */
  isOwnBase: boolean;
  isStored: boolean;
  /** Whether it has gone from storage since it was stored. */
  isDeleted?: boolean;
}

const KEY = 'draft.';
/** How many drafts that nobody changed are kept, for the sake of Back and of their breakpoints. */
const UNCHANGED_KEPT = 10;

const held = new Map<string, Held>();
const listeners = new Set<(otherVersion?: Draft) => void>();

/** Calls `listener` after every change, with the new draft if two versions had to be kept. Returns how to stop that. */
export function watchDrafts(listener: (otherVersion?: Draft) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function announce(otherVersion?: Draft): void {
  for (const listener of listeners) listener(otherVersion);
}

function storedDraft(id: string): Draft | undefined {
  const draft = readStored<Draft>(KEY + id);
  const isSound =
    draft?.id === id && [draft.source, draft.input, draft.title].every((text) => typeof text === 'string');
  return isSound && languageNamed(draft.language)
    ? { ...draft, breakpoints: draft.breakpoints ?? NO_BREAKPOINTS }
    : undefined;
}

export function findDraft(id: string): Draft | undefined {
  return held.get(id)?.draft ?? storedDraft(id);
}

/** Every draft, stored or held in this tab, with the latest first. */
export function allDrafts(): Draft[] {
  const ids = storedKeys().flatMap((key) => (key.startsWith(KEY) ? key.slice(KEY.length) : []));
  return [...new Set([...held.keys(), ...ids])]
    .flatMap((id) => findDraft(id) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

export function isStorageRefusing(): boolean {
  return [...held.values()].some(({ isStored }) => !isStored);
}

/** The drafts with work that would be lost with this tab. */
export function unsavedDrafts(): Draft[] {
  const isAtRisk = ({ draft, base, isStored }: Held): boolean =>
    !isStored && (base.savedAt === 0 || draft.source !== base.source || draft.input !== base.input) && isChanged(draft);
  return [...held.values()].filter(isAtRisk).map(({ draft }) => draft);
}

/** Whether another tab or the browser has deleted this work, so only this tab has it. A change stores it again. */
export function isDeletedElsewhere(draft: Draft): boolean {
  return held.get(draft.id)?.isDeleted === true && isChanged(draft);
}

function hold(draft: Draft): Held {
  const one = held.get(draft.id) ?? { draft, base: draft, isOwnBase: false, isStored: draft.savedAt > 0 };
  held.set(draft.id, one);
  return one;
}

/** Deletes all but the latest `kept` of the drafts that can be had again from an example, a link or a file. */
function dropUnchanged(kept: number): void {
  const unchanged = allDrafts().filter((draft) => draft.openedAs && !held.has(draft.id) && !isChanged(draft));
  for (const { id } of unchanged.slice(kept)) writeStored(KEY + id);
}

function write(one: Held): void {
  const draft = { ...one.draft, revision: (one.base.revision ?? 0) + 1 };
  [one.isStored, one.isDeleted] = [writeStored(KEY + draft.id, draft), false];
  if (one.isStored) Object.assign(one, { draft, base: draft, isOwnBase: true });
}

/** Holds a version that is about to be overwritten, as a draft of its own. */
function keepAside(version: Draft, remark: string): Draft {
  const { id, title } = newDraft(version, `${version.title} (${remark})`);
  const one = hold({ ...version, id, title, openedAs: undefined, savedAt: 0 });
  // The copy is dated just before its original, so that the next visit opens the original.
  one.draft = { ...one.draft, savedAt: version.savedAt - 1 };
  write(one);
  return one.draft;
}

/** Keeps a copy of a draft whose whole source is about to be replaced, as Undo lasts only as long as the page. */
export function keepBeforeReplacing(draft: Draft): void {
  const isCopy = (other: Draft): boolean =>
    other.id !== draft.id && other.language === draft.language && other.source === draft.source && isChanged(other);
  if (isChanged(draft) && draft.source.trim() !== '' && !allDrafts().some(isCopy)) keepAside(draft, 'earlier version');
}

/** Merges a held draft with the stored one. If both changed, ours wins when `isEditedHere`, and else theirs. */
function merge(one: Held, isEditedHere: boolean): void {
  const { draft: ours, base } = one;
  const theirs = storedDraft(ours.id);
  one.isDeleted = one.isStored && !theirs;
  if (!theirs || (theirs.revision === base.revision && theirs.savedAt === base.savedAt)) return;
  // The other tab wrote without having seen our version: at the same instant, or because it runs the first release.
  const isBlind = one.isOwnBase && (theirs.revision ?? 0) <= (base.revision ?? 0);
  const isClash = (['source', 'input'] as const).some((part) => {
    const differ = (a: Draft, b: Draft): boolean => !isSameSource(a[part], b[part]);
    const isWork = part === 'source' || !ours.exercise;
    return isWork && differ(theirs, ours) && differ(theirs, base) && (isBlind || differ(ours, base));
  });
  const edits = Object.entries(ours).filter(([part, value]) => value !== base[part as keyof Draft]);
  const winner = isEditedHere ? ours : theirs;
  // Each tab keeps its own choice of the board or the text.
  const draft = { ...(isClash ? winner : { ...theirs, ...Object.fromEntries(edits) }), isText: ours.isText };
  Object.assign(one, { draft, base: theirs, isOwnBase: false });
  if (isClash) announce(keepAside(isEditedHere ? theirs : ours, 'other version'));
}

/** Takes in what other tabs have stored, and tries again to store what was refused. */
export function catchUp(): void {
  for (const one of [...held.values()]) {
    merge(one, false);
    if (!one.isStored) write(one);
  }
  announce();
}

export function changeDraft(draft: Draft, changes: Partial<Draft>): void {
  const one = hold(findDraft(draft.id) ?? draft);
  one.draft = { ...one.draft, savedAt: Date.now(), ...changes };
  merge(one, true);
  write(one);
  if (!one.isStored) {
    dropUnchanged(0);
    write(one);
  }
  announce();
}

/** Makes it the draft that this tab follows, and the one that the next visit opens. */
export function openDraft(draft: Draft): void {
  for (const [id, { isStored }] of held) if (isStored && id !== draft.id) held.delete(id);
  changeDraft(draft, {});
  dropUnchanged(UNCHANGED_KEPT);
}

export function deleteDraft({ id }: Draft): void {
  held.delete(id);
  writeStored(KEY + id);
  catchUp();
}
