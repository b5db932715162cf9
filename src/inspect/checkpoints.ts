export interface Checkpoint {
  readonly step: number;
  readonly weight: number;
}

/**
 * Saved points of one run. A point's weight is about how many bytes it takes. To keep the total within `maxWeight`,
 * points are dropped from where they lie closest together.
 */
export class Checkpoints<One extends Checkpoint> {
  weight = 0;
  private readonly all: One[] = [];

  constructor(readonly maxWeight: number) {}

  /** The latest checkpoint at or before `step` that passes `fits`. */
  before(step: number, fits: (one: One) => boolean = () => true): One | undefined {
    return this.all.findLast((one) => one.step <= step && fits(one));
  }

  /** Drops old checkpoints before it calls `make`, so that memory stays within the bound while the copy is made. */
  add(weight: number, make: () => One): void {
    if (weight > this.maxWeight) return;
    while (this.weight + weight > this.maxWeight) this.weight -= this.all.splice(this.mostCrowded(), 1)[0].weight;
    const added = make();
    this.all.splice(this.all.findLastIndex(({ step }) => step <= added.step) + 1, 0, added);
    this.weight += weight;
  }

  /** The index of the checkpoint whose two neighbours are closest together. */
  private mostCrowded(): number {
    const { all } = this;
    const gaps = all.map((_, index) => (all[index + 1]?.step ?? Number.MAX_VALUE) - (all[index - 1]?.step ?? 0));
    return gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap)));
  }
}
