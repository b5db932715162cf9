import { pageAround } from './marks.js';

/** From `start` to one below `end`. */
export type Span = readonly [start: number, end: number];

export function holds([start, end]: Span, inner: Span): boolean {
  return start <= inner[0] && inner[1] <= end;
}

/** A window of `size` items that shows `span`: its page if one page holds it, or else one centred on it. */
export function windowOver(span: Span, size: number, length: number): Span {
  const page = pageAround(span[0], size, length);
  if (holds(page, span)) return page;
  const start = Math.max(0, Math.min(Math.floor((span[0] + span[1] - size) / 2), length - size));
  return [start, Math.min(length, start + size)];
}

/**
 * Chooses each frame's window on something large, so that it moves as seldom as it can: frames share a window for as
 * long as one holds all their focuses. A loop over places 14 to 18 gets one window, where pages of 16 would flip.
 */
export class Windows<Window> {
  /** For each frame, its window and the spans that it must show. Frames that share a window share one object. */
  private readonly stretches: { spans: readonly Span[]; window: Window }[] = [];

  /**
   * @param focus the next frame's focus, with a number for each direction
   * @param over gives the best window for a span in each direction, and whether it holds them
   */
  follow(focus: readonly number[], over: (spans: readonly Span[]) => { window: Window; fits: boolean }): void {
    const alone = focus.map((at): Span => [at, at + 1]);
    const last = this.stretches.at(-1);
    if (last) {
      const spans = last.spans.map(
        ([start, end], way): Span => [Math.min(start, focus[way]), Math.max(end, focus[way] + 1)],
      );
      const isInside = last.spans.every((span, way) => holds(span, alone[way]));
      const { window, fits } = isInside ? { window: last.window, fits: true } : over(spans);
      if (fits) {
        this.stretches.push(Object.assign(last, { spans, window }));
        return;
      }
    }
    this.stretches.push({ spans: alone, window: over(alone).window });
  }

  at(frame: number): Window {
    return this.stretches[frame].window;
  }
}

export class ListWindows {
  private readonly windows = new Windows<Span>();
  private length = 0;
  private hasMoved = false;

  /** @param mostWhole a list up to this long is shown whole, if its window would have to move */
  constructor(
    private readonly size: number,
    private readonly mostWhole: number,
  ) {}

  follow(focus: number, length: number): void {
    this.length = length;
    this.windows.follow([focus], ([span]) => {
      const window = windowOver(span, this.size, length);
      const fits = holds(window, span);
      this.hasMoved ||= !fits;
      return { window, fits };
    });
  }

  at(frame: number): Span {
    return this.hasMoved && this.length <= this.mostWhole ? [0, this.length] : this.windows.at(frame);
  }
}
