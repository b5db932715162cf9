import type { ApplicationCommandOptionChoiceData } from 'discord.js';

/** The choices whose name holds every typed word, those where a word starts with it first. */
export function matching<Choice extends ApplicationCommandOptionChoiceData>(
  choices: readonly Choice[],
  typed: string,
): Choice[] {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  const rank = ({ name }: Choice): number => {
    const own = name.toLowerCase().split(/[\s,():]+/);
    return (
      words.filter((word) => own.includes(word)).length * 2 +
      words.filter((word) => own.some((one) => one.startsWith(word))).length
    );
  };
  return choices
    .filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)))
    .sort((a, b) => rank(b) - rank(a));
}
