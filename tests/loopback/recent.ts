/** A map that forgets its least recently set entries, so that long benchmarks run in constant memory. */
export class Recent<Value> extends Map<string, Value> {
  readonly #capacity: number;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  override set(key: string, value: Value): this {
    if (Number.isFinite(this.#capacity)) this.delete(key);
    super.set(key, value);
    if (this.size > this.#capacity) this.delete(this.keys().next().value as string);
    return this;
  }
}
