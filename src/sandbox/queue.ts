/**
 * The lengths of a job's stints in the quick lane, in milliseconds. The first is enough for most runs and verdicts, and
 * short enough that a crowd of heavy jobs is soon found out.
 */
export const STINTS_MS: readonly number[] = [25, 200];

export type Lane = 'main' | 'quick';

interface Waiting {
  readonly owner: string;
  /** How many stints in the quick lane the job has had without finishing. */
  readonly stintsUsed: number;
  start(lane: Lane): void;
}

/**
 * Says which job runs next, and where. In each lane, an owner has one job running at a time.
 *
 * The *main* lane is first come first served, and a job there runs to its end. While that lane is full, jobs get short
 * stints in the *quick* lane, the least tried first. One that does not finish in its stint is queued again, and starts
 * afresh. So a small job never waits for a long one, and nobody has to know beforehand which is which.
 */
export class FairQueue {
  private readonly waiting: Waiting[] = [];
  private readonly running: Readonly<Record<Lane, Set<string>>> = { main: new Set(), quick: new Set() };

  constructor(private readonly slots: Readonly<Record<Lane, number>>) {}

  get depth(): number {
    return this.waiting.length;
  }

  /** Where the job could start at once, if anywhere. */
  freeLane(owner: string, stintsUsed: number): Lane | undefined {
    const lanes: Lane[] = stintsUsed < STINTS_MS.length ? ['main', 'quick'] : ['main'];
    return lanes.find((lane) => this.running[lane].size < this.slots[lane] && !this.running[lane].has(owner));
  }

  async run<T>(owner: string, stintsUsed: number, job: (lane: Lane) => Promise<T>): Promise<T> {
    const lane = await new Promise<Lane>((start) => {
      this.waiting.push({ owner, stintsUsed, start });
      this.startNext();
    });
    try {
      return await job(lane);
    } finally {
      this.running[lane].delete(owner);
      this.startNext();
    }
  }

  private startNext(): void {
    const fitting = (lane: Lane): Waiting[] =>
      this.waiting.filter(({ owner, stintsUsed }) => this.freeLane(owner, stintsUsed) === lane);
    const [inMain] = fitting('main');
    const next = inMain ?? fitting('quick').sort((a, b) => a.stintsUsed - b.stintsUsed)[0];
    if (!next) return;
    const lane = inMain ? 'main' : 'quick';
    this.waiting.splice(this.waiting.indexOf(next), 1);
    this.running[lane].add(next.owner);
    next.start(lane);
    this.startNext();
  }
}
