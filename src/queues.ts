import PQueue from 'p-queue';

/** Does the work for one key in the order of asking, and that for different keys side by side. */
export class QueuesByKey {
  private readonly queues = new Map<string, PQueue>();

  add<T>(key: string, work: () => Promise<T>): Promise<T> {
    const queue = this.queues.get(key) ?? new PQueue({ concurrency: 1 }).on('idle', () => this.queues.delete(key));
    this.queues.set(key, queue);
    return queue.add(work);
  }
}
