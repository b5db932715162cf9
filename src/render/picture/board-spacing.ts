import { SMALL, textWidth } from './shapes.js';

/** The gap between a board's rows, and between its columns where there is room. */
export const GAP = 9;

/** How closely a board is set. Its text is always of the same size. */
export interface Spacing {
  /** Whether a square's count of visits stands beside its text, and not under it. */
  readonly isBeside: boolean;
  readonly squareHeight: number;
  readonly gap: number;
  /** The room between a square's edge and its text. */
  readonly padding: number;
  /** The size of counts and column numbers. */
  readonly figures: number;
  /** Half the length of the trail's arrowheads. */
  readonly arrow: number;
  /** The width of a column whose longest text has this many characters. */
  widthOf(characters: number): number;
}

/** @param slack from 0 for the tightest that can be read, to 1 for the roomiest */
function spacing(slack: number, isBeside: boolean): Spacing {
  const between = (tight: number, roomy: number): number => tight + (roomy - tight) * slack;
  const padding = isBeside ? between(3, 6) : between(1.5, 3);
  const figures = between(8, isBeside ? SMALL : 9);
  const forCount = isBeside ? textWidth('1.2k', figures) : 0;
  return {
    isBeside,
    squareHeight: isBeside ? 17 : 24,
    gap: between(4, GAP),
    padding,
    figures,
    arrow: between(3, 4),
    widthOf: (characters) =>
      characters === 0
        ? between(6, 14)
        : Math.max(between(14.5, 26), textWidth('x'.repeat(characters)) + 2 * padding + forCount),
  };
}

const SLACKS = [1, 0.8, 0.6, 0.4, 0.2, 0];
const UNDER = SLACKS.map((slack) => spacing(slack, false));
const BESIDE = SLACKS.map((slack) => spacing(slack, true));

export const TIGHTEST = UNDER[UNDER.length - 1];

/** The spacings that suit a board whose longest text has this many characters, from the best to the tightest. */
export function spacingsFor(longest: number): readonly Spacing[] {
  return longest > 5 ? [...BESIDE, ...UNDER] : UNDER;
}
