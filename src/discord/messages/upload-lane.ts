/** Limits how much is being uploaded at once, so that files cannot fill the uplink and hold up text. */
export class UploadLane {
  private used = 0;
  private readonly waiting = new Set<{ readonly cost: number; start(): void }>();

  constructor(private readonly capacity: number) {}

  hasRoomFor(cost: number): boolean {
    return this.waiting.size === 0 && this.used + cost <= this.capacity;
  }

  /** Runs uploads in the order of asking. `signal` ends only the wait. */
  async run<T>(cost: number, signal: AbortSignal, upload: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    if (this.hasRoomFor(cost)) this.used += cost;
    else await this.wait(cost, signal);
    try {
      return await upload();
    } finally {
      this.used -= cost;
      this.startNext();
    }
  }

  private wait(cost: number, signal: AbortSignal): Promise<void> {
    return new Promise((start, reject) => {
      const waiter = { cost, start };
      this.waiting.add(waiter);
      signal.addEventListener('abort', () => {
        if (!this.waiting.delete(waiter)) return;
        reject(signal.reason);
        this.startNext();
      });
    });
  }

  private startNext(): void {
    for (const waiter of this.waiting) {
      if (this.used + waiter.cost > this.capacity) return;
      this.used += waiter.cost;
      this.waiting.delete(waiter);
      waiter.start();
    }
  }
}
