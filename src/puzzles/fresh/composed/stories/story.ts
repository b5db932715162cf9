/** The setting of a statement. It can tell an idea if it has words for the source and for every rule. */
export interface Story {
  readonly titles: readonly string[];
  /** The largest number that suits its things. */
  readonly most: number;
  /**
   * Its words, by name. A name may be followed by the only conditions that the words suit, as in `drop low exact`.
   * Words may hold placeholders, such as `{k}` for a constant or `{one}` for the words of that name.
   */
  readonly words: Readonly<Record<string, string>>;
}

/** The words for an amount, as in `measure('kg', 'weight', 'heavier heaviest lighter lightest')`. */
export function measure(unit: string, noun: string, adjectives: string): Story['words'] {
  const [more, greatest, less, least] = adjectives.split(' ');
  return { unit, measure: noun, more, greatest, less, least };
}
