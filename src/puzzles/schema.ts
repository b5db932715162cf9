import { z } from 'zod';
import { grouped } from '../common/words.js';
import type { Bounds, Puzzle, Test } from '../formats/puzzle.js';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { utf8Length } from '../machines/source.js';
import { alphabetOf } from './alphabet.js';
import { longestText } from './draw.js';
import {
  MAX_HINT_LENGTH,
  MAX_HINTS,
  MAX_PUZZLES,
  MAX_START_LENGTH,
  MAX_TESTS,
  MAX_VALUES,
  writtenOutputs,
} from './sizes.js';
import { TEXT_LANGUAGES } from './values.js';

/** Every scalar arrives as text, so that YAML cannot round a long number or read the letters NO as false. */
function whole(least: number, most: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${grouped(least)} to ${grouped(most)}`;
  return z
    .string({ error })
    .regex(/^[+-]?\d+(?:[_,]\d{3})*$/, { error })
    .transform((digits) => Number(digits.replace(/[_,]/g, '')))
    .pipe(z.number({ error }).min(least, { error }).max(most, { error }));
}

function words(most: number, error = 'must be text'): z.ZodString {
  return z
    .string({ error })
    .trim()
    .min(1, 'must not be empty')
    .max(most, `must be at most ${grouped(most)} characters`);
}

function list<Item extends z.ZodType>(item: Item, least: number, most: number): z.ZodArray<Item> {
  const error = `must be a list of ${least} to ${most} items`;
  return z.array(item, { error }).min(least, { error }).max(most, { error });
}

/** YAML reads `[3, 1, 2]` as a sequence, and it means the same list here. */
const values = z
  .union([z.string(), z.array(z.string()).transform((items) => `[${items.join(' ')}]`)], {
    error: 'must be values, such as 84 36',
  })
  .pipe(z.string().trim().max(8000, 'must be at most 8,000 characters'));

const language = z
  .string()
  .toLowerCase()
  .pipe(z.enum(LANGUAGE_IDS, { error: `must be one of ${LANGUAGE_IDS.join(', ')}` }));

const NOT_TEXT = 'must be text. Put quotes round it if it starts with [ or {, or has a colon';

const text = z
  .string({ error: NOT_TEXT })
  .refine((one) => utf8Length(one) <= MAX_VALUES, `must be at most ${grouped(MAX_VALUES)} bytes of UTF-8`)
  .refine((one) => !/\p{Cs}/u.test(one), 'has half of a surrogate pair, which is no character');

function testOf(value: z.ZodType<string>): z.ZodType<Test> {
  return z
    .strictObject({ input: value.default(''), output: value.optional(), outputs: list(value, 1, 100).optional() })
    .refine(({ output, outputs }) => output === undefined || !outputs, 'has both output and outputs');
}

const program = z.strictObject({ language, source: words(20_000) });

/** Start code is not trimmed, as its spaces may line up a grid, or be where the player is to go on. */
const startCode = z
  .string({ error: NOT_TEXT })
  .regex(/\S/, 'must not be empty')
  .max(MAX_START_LENGTH, `must be at most ${grouped(MAX_START_LENGTH)} characters`);

const flag = z.stringbool({ truthy: ['true', 'yes'], falsy: ['false', 'no'], error: 'must be true or false' });

const size = whole(1, 250_000);

const BOUND = 999_999_999_999_999;

const bounds = z
  .strictObject({ min: whole(0, 200), max: whole(0, 200) })
  .refine(({ min, max }) => min <= max, 'has min above max');

/** Refuses a field that only puzzles on text have, and tells the author to set `values`. */
const onlyForText = z.undefined({ error: 'needs values: text' }).optional();

const range = z
  .strictObject({
    min: whole(-BOUND, BOUND).optional(),
    max: whole(-BOUND, BOUND).optional(),
    letters: z
      .string()
      .toUpperCase()
      .regex(/^[A-Z]-[A-Z]$/, 'must be a range such as A-Z. Other characters need values: text')
      .optional(),
    length: bounds.optional(),
    pick: onlyForText,
    words: onlyForText,
  })
  .refine(
    ({ min, max, letters, length }) =>
      letters ? (min ?? max ?? length) === undefined : min !== undefined && max !== undefined,
    'needs min and max, or else only letters. Words need values: text',
  )
  .refine(({ min = 0, max = min, letters = 'A-A' }) => min <= max && letters[0] <= letters[2], 'starts above its end');

/** A `length` or `words` may be one number, which is then both its `min` and its `max`. */
const amount: z.ZodType<Bounds> = z.preprocess(
  (given) => (typeof given === 'string' ? { min: given, max: given } : given),
  bounds,
);

const textRange = z
  .strictObject({
    min: whole(-BOUND, BOUND).optional(),
    max: whole(-BOUND, BOUND).optional(),
    letters: text
      .refine(
        (letters) => alphabetOf(letters)?.length,
        'must be 1 to 1,000 characters, such as aeiou or a-z0-9, with no range that runs backwards',
      )
      .optional(),
    length: amount.optional(),
    pick: list(text, 1, 1000).optional(),
    words: amount.optional(),
  })
  .refine(
    ({ min, max, letters, pick }) =>
      [min, letters, pick].filter((one) => one !== undefined).length === 1 &&
      (min === undefined) === (max === undefined),
    'needs one of these: letters, pick, or min and max',
  )
  .refine(
    ({ length, letters }) => !length || letters !== undefined,
    'has a length, which goes with letters. For several words or numbers, use words',
  )
  .refine(({ min = 0, max = min }) => min <= max, 'starts above its end');

const textDraw = z
  .strictObject({
    count: whole(1, MAX_TESTS),
    input: list(textRange, 1, 12),
    separator: text.optional(),
    end: text.optional(),
  })
  .superRefine((draw, context) => {
    // The length can be worked out only when every part is well formed.
    const longest = context.issues.length > 0 ? 0 : longestText(draw);
    if (longest > MAX_VALUES)
      context.addIssue(`can make a text of ${grouped(longest)} bytes, and an input may have ${grouped(MAX_VALUES)}`);
  });

const FIELDS = z.strictObject({
  id: z
    .string()
    .toLowerCase()
    .regex(/^[a-z0-9][a-z0-9-]{0,31}$/, 'must be up to 32 letters, digits and hyphens'),
  title: words(60).regex(/^[^\n]*$/, 'must be one line'),
  statement: words(4000),
  markdown: flag.optional(),
  image: words(200)
    .refine((path) => !/^[/\\]|^\w:|\.\.[/\\]/.test(path), "must be a file's name, or a path below the pack's folder")
    .optional(),
  difficulty: whole(1, 5).default(1),
  points: whole(1, 10_000).default(100),
  values: z.undefined().optional(),
  languages: list(language, 1, LANGUAGE_IDS.length).optional(),
  steps: whole(1, 10_000_000).default(100_000),
  match: z.enum(['exact', 'prefix'], { error: 'must be exact or prefix' }).default('exact'),
  length: whole(1, MAX_VALUES).optional(),
  scoring: z.enum(['partial', 'all'], { error: 'must be partial or all' }).optional(),
  max_size: z
    .union([size, z.partialRecord(z.enum(LANGUAGE_IDS), size)], {
      error: 'must be a whole number, or one for each language, such as { runes: 20, kreslo: 30 }',
    })
    .optional(),
  examples: list(testOf(values), 1, 5),
  tests: list(testOf(values), 0, MAX_TESTS).default([]),
  draw: z
    .strictObject({ count: whole(1, MAX_TESTS), input: list(range, 1, 12), separator: onlyForText, end: onlyForText })
    .optional(),
  reference: program.optional(),
  checker: program.optional(),
  hints: list(words(MAX_HINT_LENGTH, NOT_TEXT), 0, MAX_HINTS).optional(),
  start: z.strictObject(Object.fromEntries(LANGUAGE_IDS.map((id) => [id, startCode.optional()]))).optional(),
  par: z.strictObject(Object.fromEntries(LANGUAGE_IDS.map((id) => [id, size.optional()]))).optional(),
});

/** The languages of a puzzle that names none: CPU for letters, else Kreslo, Azimuth and, if the numbers fit, Runes. */
function suitedLanguages({ examples, tests, draw, reference }: z.output<typeof FIELDS>): LanguageId[] {
  const written = [...examples, ...tests].flatMap((one) => [one.input, ...writtenOutputs(one)]);
  const kind = reference && LANGUAGES[reference.language].values;
  if (kind === 'letters' || (kind !== 'numbers' && /^[a-z]/i.test(written.join('')))) return ['cpu'];
  const numbers = [
    ...(written.join(' ').match(/-?\d+/g) ?? []),
    ...(draw?.input ?? []).flatMap(({ min, max }) => [min, max]),
  ];
  const fitsRunes = numbers.map(Number).every((number) => number >= 0 && number <= 255);
  return fitsRunes ? ['runes', 'kreslo', 'azimuth'] : ['kreslo', 'azimuth'];
}

const PUZZLE: z.ZodType<Puzzle> = FIELDS.transform((fields) => ({
  ...fields,
  languages: fields.languages ?? suitedLanguages(fields),
}));

const TEXT_PUZZLE: z.ZodType<Puzzle> = FIELDS.extend({
  values: z
    .string()
    .toLowerCase()
    .pipe(z.literal('text', { error: 'must be text. For numbers or capital letters, leave it out' }))
    .default('text'),
  languages: list(language, 1, LANGUAGE_IDS.length).default(() => [...TEXT_LANGUAGES]),
  examples: list(testOf(text), 1, 5),
  tests: list(testOf(text), 0, MAX_TESTS).default([]),
  draw: textDraw.optional(),
});

/** A puzzle's `values` decides how its tests are read. */
export function schemaFor(entry: unknown): z.ZodType<Puzzle> {
  return typeof entry === 'object' && entry !== null && 'values' in entry ? TEXT_PUZZLE : PUZZLE;
}

export const FIELD_NAMES = [
  ...Object.keys(FIELDS.shape),
  ...Object.keys(textRange.shape),
  ...Object.keys(textDraw.shape),
  ...LANGUAGE_IDS,
  'puzzles',
  'output',
  'outputs',
  'source',
];

export const PACK = z.strictObject({ puzzles: list(z.unknown(), 1, MAX_PUZZLES) });
