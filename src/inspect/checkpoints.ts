export interface Checkpoint {
  readonly step: number;
  readonly weight: number;
}

/** Saved points of one run, within a bound on their weight. When there are too many, the most crowded go. */
export class Checkpoints<One extends Checkpoint> {
  weight = 0;
  /** By step. */
  private readonly all: One[] = [];

  constructor(readonly maxWeight: number) {}

  /** The last one that is not after `step`. */
  before(step: number, fits: (one: One) => boolean = () => true): One | undefined {
    return this.all.findLast((one) => one.step <= step && fits(one));
  }

  /** Makes room first, so that the bound also holds while `make` runs. */
  add(weight: number, make: () => One): void {
    if (weight > this.maxWeight) return;
    while (this.weight + weight > this.maxWeight) this.weight -= this.all.splice(this.mostCrowded(), 1)[0].weight;
    const added = make();
    this.all.splice(this.all.findLastIndex(({ step }) => step <= added.step) + 1, 0, added);
    this.weight += weight;
  }

  /** The one whose loss leaves the shortest gap. */
  private mostCrowded(): number {
    const { all } = this;
    const gaps = all.map((_, index) => (all[index + 1]?.step ?? Number.MAX_VALUE) - (all[index - 1]?.step ?? 0));
    return gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap)));
  }
}
