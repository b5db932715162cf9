interface Waiting {
  readonly owner: string;
  start(): void;
}

/** Hands out a fixed number of slots, first come first served, but never two to the same owner. */
export class FairQueue {
  private readonly waiting: Waiting[] = [];
  private readonly running = new Set<string>();

  constructor(private readonly slots: number) {}

  get depth(): number {
    return this.waiting.length;
  }

  canStart(owner: string): boolean {
    return this.running.size < this.slots && !this.running.has(owner);
  }

  async run<T>(owner: string, job: () => Promise<T>): Promise<T> {
    if (this.canStart(owner)) this.running.add(owner);
    else await new Promise<void>((start) => this.waiting.push({ owner, start }));
    try {
      return await job();
    } finally {
      this.running.delete(owner);
      this.startNext();
    }
  }

  private startNext(): void {
    const index = this.waiting.findIndex(({ owner }) => this.canStart(owner));
    if (index < 0) return;
    const [next] = this.waiting.splice(index, 1);
    this.running.add(next.owner);
    next.start();
  }
}
