// Short by default. `npm run fuzz` runs it long, and with the floods; FUZZ_RUNS and FUZZ_SEED change how long and where.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { attempt } from '../src/common/problem.js';
import { decodeFile } from '../src/intake/encoding.js';
import { DEFAULT_LIMITS } from '../src/jobs/limits.js';
import { LANGUAGE_IDS } from '../src/machines/contract.js';
import { LINE_BREAK } from '../src/machines/source.js';
import { loadExamples } from '../src/package/examples.js';
import { checkPack } from '../src/sandbox/packs.js';
import { Sandbox } from '../src/sandbox/sandbox.js';
import { readAndRunIn } from './support/jobs.js';

const OPTIONS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
const IS_LONG = process.env.FUZZ_RUNS !== undefined;
const UNTIMED = { timeout: 0 };

// An exception or a hang in a worker rejects the job, which fails the test. The heap is half the default.
const sandbox = new Sandbox({ ...DEFAULT_LIMITS, jobMs: 30_000, heapMib: 128, defaultSteps: 200 });
afterAll(() => sandbox.close());

const PIECES = [
  ...[
    '```',
    '`',
    "'''",
    '||',
    '> ',
    '>>> ',
    '\n',
    '\r\n',
    ' ',
    '\t',
    ';',
    '#',
    '//',
    ':',
    '\\',
    'input:',
    '<@1>',
    ':leo:',
  ],
  ...[
    'runes',
    'js',
    'il',
    'goto',
    'label',
    '$',
    't1',
    'out',
    '=D',
    '→',
    'INIT',
    'IF',
    'A',
    '<-',
    '[',
    ']',
    '=',
    '-',
    '9',
    'T:',
  ],
  ...[
    '♒',
    '🔺',
    '\ufe0f',
    '\u202e',
    '\ud83d',
    '\0',
    'ß',
    '__proto__',
    '&a ',
    '*a',
    '- ',
    '{',
    '}',
    '!!',
    '? ',
    '"',
    '---',
  ],
];
const noise = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: 'max' });

function damaged(originals: string[]) {
  const edit = fc.tuple(fc.noBias(fc.nat(2000)), fc.nat(12), fc.oneof(fc.constantFrom('', ...PIECES), noise));
  return fc
    .tuple(fc.constantFrom(...originals), fc.array(edit, { maxLength: 3 }))
    .map(([original, edits]) =>
      edits.reduce(
        (text, [at, cut, put]) =>
          text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
        original,
      ),
    );
}

const sources = loadExamples().map(({ source }) => source.replace(/#.*\n/g, ''));
const text = fc.oneof(
  noise,
  fc.string({ unit: 'binary' }),
  damaged(sources),
  damaged(sources.map((source) => `see\n\`\`\`\n${source}\`\`\`\ninput: 3 4`)),
);
const request = fc.record({
  parts: fc.array(fc.record({ text, name: fc.constantFrom(undefined, undefined, 'a.cpu', 'input.txt') }), {
    minLength: 1,
    maxLength: 2,
  }),
  language: fc.constantFrom(undefined, ...LANGUAGE_IDS),
  input: fc.oneof(fc.constantFrom(undefined, '3 4', 'HI'), noise),
  before: fc.option(fc.record({ language: fc.constantFrom(...LANGUAGE_IDS), source: text, input: fc.constant('') }), {
    nil: undefined,
    freq: 2,
  }),
});

/** No guard had to end the job, the step cap held, and any error says why and points into a text that was sent. */
function expectSound({ status, steps, error }, { parts, input = '' }) {
  expect(status).not.toBe('resource-limit');
  expect(steps).toBeLessThanOrEqual(200);
  expect(Boolean(error?.message)).toBe(status.endsWith('-error'));
  if (error?.line === undefined) return;
  const lines = [...parts.map(({ text }) => text), input].map((text) => text.split(LINE_BREAK)[error.line - 1]);
  expect(error.column).toBeGreaterThan(0);
  expect(error.column).toBeLessThanOrEqual(Math.max(...lines.map((line) => line?.length ?? -1)) + 1);
}

describe('no exception escapes, and nothing hangs', () => {
  it('in the intake, the parsers and the machines', UNTIMED, async () => {
    const seen = new Set();
    const property = fc.asyncProperty(request, fc.constantFrom('trace', 'convert'), async (request, job) => {
      const { report } = await readAndRunIn(sandbox, request, job, { from: 1, rows: 200, pageRows: 15, phases: true });
      expectSound(report, request);
      seen.add(report.status);
      if (report.error?.line !== undefined) seen.add('placed');
    });
    await fc.assert(property, OPTIONS);
    expect([...seen]).toEqual(
      expect.arrayContaining(['halted', 'step-limit', 'syntax-error', 'input-error', 'placed']),
    );
  });

  it('in the pack reader', UNTIMED, async () => {
    const packs = ['gcd', 'add', 'max-of-three', 'sevens'].map((id) =>
      readFileSync(new URL(`../puzzles/${id}.yaml`, import.meta.url), 'utf8'),
    );
    const property = fc.asyncProperty(fc.oneof(noise, damaged(packs), damaged(packs)), async (text) => {
      const job = (name, input) => sandbox.run('fuzz', name, input);
      const { errors, puzzles } = await checkPack(job, { bytes: Buffer.from(text), name: 'pack.yaml', seed: 'fuzz' });
      expect((errors ?? puzzles).length).toBeGreaterThan(0);
    });
    await fc.assert(property, OPTIONS);
  });

  it('in the file decoder', UNTIMED, () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) =>
        [undefined, 'not-text'].includes(attempt(() => decodeFile(bytes, 'a')).problem?.code),
      ),
      OPTIONS,
    );
  });

  // A pattern that backtracks is harmless on short text, and takes minutes on this.
  it
    .runIf(IS_LONG)
    .each([...PIECES, '1', ' 1', 'a=', ' \n', '\n> ', '` ', 'a`', 'input: # ', '# input: ', "# ''' ", 'A <- A ', 'A+'])(
    'on a program of %j repeated to the size limit',
    async (piece) => {
      const flood = piece.repeat(250_000 / Buffer.byteLength(piece));
      for (const text of [`${flood}x`, `\`\`\`\n1 end\n${flood}!\n\`\`\``]) {
        const sent = { parts: [{ text }] };
        expectSound((await readAndRunIn(sandbox, sent)).report, sent);
      }
      const asInput = await readAndRunIn(sandbox, {
        parts: [{ text: 'I; H' }],
        language: 'azimuth',
        input: `${flood}!`,
      });
      expect(asInput.report.status).toBe('input-error');
    },
  );
});

describe('past a limit, the refusal fits a small heap', () => {
  it.each(
    [
      ['runes', 'il '.repeat(5_000_000), '', 'program-too-large'],
      ['runes', 'h', '1 '.repeat(5_000_000), 'input-too-large'],
      ['runes', `i${'c'.repeat(200_000)}`, '', 'instruction-too-long'],
      ['runes', `write ${'9'.repeat(200_000)}`, '', 'instruction-too-long'],
      ['kreslo', `${'. '.repeat(60_000)}${'\n1'.repeat(60_000)}`, '', 'grid-too-large'],
      ['azimuth', `I ${'. '.repeat(60_000)}${'\nH'.repeat(60_000)}`, '', 'grid-too-large'],
      ['kreslo', 'in end', '9'.repeat(200_000), 'number-too-large'],
      ['cpu', 'F'.repeat(200_000), '', 'cell-filled-twice'],
      ['cpu', 'F', 'A'.repeat(200_000), 'too-much-input'],
    ].map(([language, text, input, code]) => ({ language, text, input, code })),
  )('$language: $code', async ({ language, text, input, code }) => {
    const { report } = await readAndRunIn(sandbox, { parts: [{ text }], language, input });
    expect(report.error.code).toBe(code);
  });
});
