import { type Draft, hasOwnInput } from './draft.js';

/** Keystrokes that are at most this far apart are undone together. */
const BURST_MS = 600;
const MAX_UNDO = 200;

/** The parts of a draft that one undo or redo puts back. */
type Version = Partial<Pick<Draft, 'source' | 'breakpoints' | 'input'>>;

function versionOf({ source, breakpoints, input }: Draft, parts: Version): Version {
  return { ...(parts.source !== undefined && { source, breakpoints }), ...(parts.input !== undefined && { input }) };
}

/**
 * What Undo and Redo go through for one draft. The board and the text share it. The input's field has an undo of its
 * own, so an input is only kept here when a button replaces one that was typed.
 */
export class History {
  readonly past: Version[] = [];
  readonly future: Version[] = [];
  private typedAt = 0;
  private isFollowing = false;

  /** @param known the draft as this history last saw it */
  constructor(private known: Draft) {}

  /** Notes what Undo must put back. Call it before each change that is made in this tab. */
  noteChange(draft: Draft, changes: Partial<Draft>, isTyping: boolean): void {
    this.follow(draft);
    this.known = { ...draft, ...changes };
    const [isNewSource, isNewInput] = [this.known.source !== draft.source, this.known.input !== draft.input];
    const replacesTyping = isNewInput && !isTyping && hasOwnInput(draft);
    if (!isNewSource && !replacesTyping) return;
    if (!isTyping || Date.now() - this.typedAt >= BURST_MS) this.add(versionOf(draft, changes));
    [this.typedAt, this.isFollowing] = [isTyping ? Date.now() : 0, false];
  }

  /** Notes what another tab has changed. All that it does in a row is undone at once. */
  follow(draft: Draft): void {
    if (draft.source !== this.known.source) {
      if (!this.isFollowing) this.add(versionOf(this.known, { source: draft.source }));
      [this.typedAt, this.isFollowing] = [0, true];
    }
    this.known = draft;
  }

  /** Moves one version from the past to the future, or back, and returns the change that shows it. */
  travel(draft: Draft, way: 'undo' | 'redo'): Version {
    this.follow(draft);
    const [from, to] = way === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const version = from.pop();
    if (!version) return {};
    to.push(versionOf(draft, version));
    [this.known, this.typedAt, this.isFollowing] = [{ ...draft, ...version }, 0, false];
    return version;
  }

  private add(version: Version): void {
    if (this.past.push(version) > MAX_UNDO) this.past.shift();
    this.future.length = 0;
  }
}
