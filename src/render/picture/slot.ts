import type { Moment } from '../../inspect/moment-maker.js';
import type { Block } from './shapes.js';

/**
 * Lays out one part of a picture so that it keeps still in an animation. It is first shown every frame, to learn what
 * it must keep room for, and then asked to draw each. A single picture is an animation of one frame.
 */
export interface Slot<Content> {
  /** Must not keep `content` or `moment`, which read a machine that moves on. */
  note(content: Content, moment: Moment): void;
  /** @param frame how many calls of `note` came before the one for this moment */
  draw(content: Content, moment: Moment, frame: number): Block;
}
