import { expect, it } from 'vitest';
import { readPack } from '../../src/puzzles/pack.js';

const packWith = ({ title = 'One', statement = 'Print it.', output = '1', more = '' }) =>
  `puzzles:\n  - id: one\n    title: ${title}\n    statement: ${statement}\n    examples:\n      - output: ${output}\n    ${more}\n`;
const TEXT = 'values: text';
const BRAINFUCK = 'languages: [brainfuck]';

it.each([
  [{ title: 'Puzzle #1' }, /^Line 3, puzzle “one”, title: “#1” is left out.*in quotes, or .* below a \|\.$/],
  [{ title: 'Puzzle  #1' }, /title: “#1”/],
  [{ statement: 'Print a # for each.' }, /^Line 4.*statement: “# for each.”/],
  [{ statement: 'Print\n      the #1 hit' }, /statement: “#1 hit”/],
  [{ statement: 'Print the\n      #1 hit' }, /statement: “#1 hit”/],
  [{ statement: '\n      # Task\n      Print it.' }, /statement: “# Task”/],
  [{ title: '&co Ltd' }, /title: “&co” is left out/],
  [{ output: '1 #2' }, /^Line 6.*output: “#2”/],
  [{ output: 'a # b', more: TEXT }, /output: “# b”/],
  [{ output: '###', more: TEXT }, /output: “###”/],
  [{ output: '! a', more: TEXT }, /output: “!” is left out/],
  [{ more: 'reference:\n      language: brainfuck\n      source: +. #+.' }, /^Line 9.*reference.source: “#\+\.”/],
  [{ output: '|\n          a\n      - output: |\n          a', more: TEXT }, /line break.*Write \|- .*1 more/],
  [{ output: '>\n          a', more: TEXT }, /line break.*Write >- /],
  [{ output: 'a\n          b', more: TEXT }, /joins with spaces/],
  [{ output: 'a\\n', more: TEXT }, /backslash/],
  [{ output: '"a,\u00a0b"', more: TEXT }, /no-break space/],
  [{ output: 'a\n      - { output: a, }', more: TEXT }, /followed by a comma/],
  [{ output: 'Hello', more: BRAINFUCK }, /^Line 6.*“Hello” is read as “HELLO”.*values: text/],
  [{ output: 'HELLO, WORLD', more: BRAINFUCK }, /is read as “HELLOWORLD”/],
  [{ output: 'H I', more: BRAINFUCK }, /is read as “HI”/],
  [{ output: 'Hi\n      - output: hi' }, /values: text, which is for brainfuck.*1 more/],
])('warns once of %j', (fields, warning) => {
  expect(readPack(packWith(fields), 'seed').warnings).toEqual([expect.stringMatching(warning)]);
});

it.each([
  { more: 'points: 100  # easy' },
  { more: 'points: 100 #1' },
  { title: '"Puzzle #1" # quoted' },
  { title: 'C# and F#' },
  { title: 'One  # shown on the board' },
  { title: 'One\n    # The task:' },
  { title: '&name One', statement: '*name' },
  { statement: '| # as it stands\n      Print #1.' },
  { output: '1 # the least' },
  { output: 'H I' },
  { output: 'H, I', more: 'languages: [cpu, brainfuck]' },
  { output: 'HI', more: BRAINFUCK },
  { output: '72, 105', more: BRAINFUCK },
  { output: "'a\\n'", more: TEXT },
])('does not warn of %j', (fields) => {
  expect(readPack(packWith(fields), 'seed').warnings).toEqual([]);
});

it.each([
  [{ title: '#1' }, /must not be empty\. Note: “#1” is left out/],
  [{ statement: 'Print the #1\n      hit' }, /The # on line 4 starts a comment/],
  [
    { output: 'a', more: `${BRAINFUCK}\n    reference: { language: brainfuck, source: "${'+'.repeat(97)}." }` },
    /disagrees.*values: text/,
  ],
])('names the misreading behind a mistake, case %#', (fields, error) => {
  expect(readPack(packWith(fields), 'seed').errors[0]).toMatch(error);
});
