import { footnote, lines } from '../messages/markdown.js';
import type { ReplyFile } from '../messages/reply.js';

/** A picture as a job gives it, which is without data where the host has no canvas. */
export interface Drawing extends Omit<ReplyFile, 'data'> {
  readonly data: Uint8Array | undefined;
}

/** A text and its picture, if it has one. In place of a picture that cannot be drawn, the text says so. */
export function withPicture(content: string, picture: Drawing | undefined): { content: string; files: ReplyFile[] } {
  if (!picture) return { content, files: [] };
  const { data } = picture;
  if (data) return { content, files: [{ ...picture, data }] };
  return { content: lines(content, footnote('Text only: I cannot draw on this host.')), files: [] };
}
