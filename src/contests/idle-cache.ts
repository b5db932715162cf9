const IDLE_MS = 5 * 60_000;

/** A map whose entries go once they have not been set for five minutes. */
export class IdleCache<Value> {
  private readonly entries = new Map<string, { value: Value; timer: NodeJS.Timeout }>();

  get(key: string): Value | undefined {
    return this.entries.get(key)?.value;
  }

  set(key: string, value: Value): void {
    this.delete(key);
    this.entries.set(key, { value, timer: setTimeout(() => this.delete(key), IDLE_MS).unref() });
  }

  delete(key: string): void {
    clearTimeout(this.entries.get(key)?.timer);
    this.entries.delete(key);
  }
}
