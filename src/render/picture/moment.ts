import type { Moment } from '../../inspect/moment-maker.js';
import { wantedWidth } from './board-tiles.js';
import { legendSlot } from './legend.js';
import { focusMark } from './marks.js';
import { framed, innerWidth, type Picture, titleBlock } from './page.js';
import { Panels } from './panels.js';
import { type Block, NOTHING, stacked } from './shapes.js';
import type { Slot } from './slot.js';
import { paceBlock, progressSlot } from './status.js';

/** The layout that an animation's frames share. As with a {@link Slot}, every frame is noted before any is drawn. */
class Stage {
  readonly width: number;
  private readonly progress: Slot<undefined>;
  private readonly legend: Slot<undefined>;
  private readonly panels: Panels;

  constructor({ panels }: Moment) {
    this.width = innerWidth(Math.max(...panels.map((panel) => (panel.kind === 'board' ? wantedWidth(panel) : 0))));
    this.progress = progressSlot(this.width);
    this.legend = legendSlot(this.width);
    this.panels = new Panels(this.width);
  }

  note(moment: Moment): void {
    this.progress.note(undefined, moment);
    this.legend.note(undefined, moment);
    this.panels.note(moment);
  }

  draw(moment: Moment, frame: number, title: string, headline: string, pace: Block): Block[] {
    const [program, ...values] = this.panels.draw(moment, frame);
    return [
      titleBlock(title, headline, focusMark(moment).colour, this.width),
      pace,
      this.progress.draw(undefined, moment, frame),
      program,
      this.legend.draw(undefined, moment, frame),
      ...values,
    ];
  }
}

/** Stacks a frame's blocks into a picture. The values, below the legend, stand closer together than the rest. */
function assembled([title, pace, progress, program, legend, ...values]: readonly Block[], width: number): Picture {
  return framed([title, pace, progress, program, legend, stacked(values, 5)], width);
}

export function layOutMoment(moment: Moment, title: string, headline: string): Picture {
  const stage = new Stage(moment);
  stage.note(moment);
  return assembled(stage.draw(moment, 0, title, headline, NOTHING), stage.width);
}

/**
 * Pictures of one size, in which every panel keeps its place.
 *
 * @param moments is called twice, and gives the same moments both times: at least one
 */
export function layOutFrames(
  moments: () => Iterable<Moment>,
  title: string,
  headlineOf: (moment: Moment) => string,
): Picture[] {
  let stage: Stage | undefined;
  const steps: number[] = [];
  for (const moment of moments()) {
    stage ??= new Stage(moment);
    stage.note(moment);
    steps.push(moment.steps);
  }
  if (!stage) return [];

  const { width } = stage;
  const strides = steps.map((step, frame) => (frame === 0 ? 1 : step - steps[frame - 1]));
  const length = steps[steps.length - 1] - steps[0];
  const frames: Block[][] = [];
  for (const moment of moments()) {
    const frame = frames.length;
    const done = length === 0 ? 1 : (moment.steps - steps[0]) / length;
    const pace = paceBlock(done, strides[frame], Math.max(...strides), width);
    frames.push(stage.draw(moment, frame, title, headlineOf(moment), pace));
  }
  const heights = frames[0].map((_, index) => Math.max(...frames.map((blocks) => blocks[index].height)));
  return frames.map((blocks) =>
    assembled(
      blocks.map(({ shapes }, index) => ({ shapes, height: heights[index] })),
      width,
    ),
  );
}
