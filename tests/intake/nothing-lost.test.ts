import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { asTypedIn } from '../../src/discord/programs/code-input.js';
import { reportReply } from '../../src/discord/programs/result-text.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { LANGUAGES, ROW_LANGUAGE_IDS } from '../../src/machines/registry.js';
import { splitRows, withoutComments } from '../../src/machines/source.js';
import { courseFor } from '../../src/package/course.js';
import { loadExamples } from '../../src/package/examples.js';
import { readAndRun } from '../support/jobs.js';

const tidy = (source) => splitRows(withoutComments(source)).map(({ text }) => text);
const WORKING = [
  ...ROW_LANGUAGE_IDS.flatMap(courseFor).map(({ language, solution }) => ({ language, source: solution })),
  ...loadExamples().filter(({ language }) => !LANGUAGES[language].verbatim),
].map(({ language, source }) => ({ language, lines: tidy(source) }));

/** Words that the intake has a meaning for, and ordinary ones. */
const CORRECTIONS = ['go to', 'it', 'this', 'try', 'run', 'please', 'thanks', 'hey', 'input', "I'm", 'duo', 'so what?'];
const SPOILS = [
  (word) => `${word}.`,
  (word) => `${word}?`,
  (word) => `${word}:`,
  (word) => `\`${word}\``,
  (word) => `${word.slice(0, 2)} ${word.slice(2)}`.trim(),
  (word) => `${word[0]}x${word.slice(1)}`,
  ...CORRECTIONS.map((other) => () => other),
];

/** A working program with one word spoilt, most often on its first or last line, which are the ones at risk. */
const spoilt = fc
  .tuple(fc.constantFrom(...WORKING), fc.oneof(fc.constantFrom(0, -1), fc.nat()), fc.nat(), fc.constantFrom(...SPOILS))
  .map(([{ language, lines }, line, word, spoil]) => {
    const at = line % lines.length;
    const words = lines.at(at).split(/ +/);
    const index = word % words.length;
    return { language, lines: lines.with(at, words.with(index, spoil(words[index])).join(' ')) };
  });

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 33), numRuns: Number(process.env.FUZZ_RUNS ?? 30_000) / 20 };
const quick = (sent) => readAndRun({ ...sent, maxSteps: 50 });

it('a form keeps every line of a program with a spoilt word', { timeout: 0 }, () => {
  fc.assert(
    fc.property(spoilt, fc.boolean(), ({ language, lines }, isStated) => {
      const text = lines.join('\n');
      const sent = { parts: [{ text, isForm: true }], language: isStated ? language : undefined };
      const { request = sent } = quick(sent);
      expect(request.leftOut).toBeUndefined();
      // Backticks round all that was typed mark it as code.
      if (!/^`[^`]+`$/.test(text)) expect(asTypedIn(request).source).toBe(text);
    }),
    RUNS,
  );
});

it('a message quotes any line that it leaves out, and Edit has them all', { timeout: 0 }, () => {
  fc.assert(
    fc.property(spoilt, fc.boolean(), ({ language, lines }, isStated) => {
      // In a message, backticks say which part is the code, and a first word “run” is a command.
      fc.pre(lines.length > 1 && !/`|^run\b/.test(lines.join()));
      const sent = { parts: [{ text: `<@1> ${lines.join('\n')}` }], language: isStated ? language : undefined };
      const { request, report } = quick(sent);
      const { source, input } = asTypedIn(request ?? sent);
      // A line that gives input is in the form's other field.
      const kept = tidy(source).length + (input === '' ? 0 : 1);
      expect(kept).toBeGreaterThanOrEqual(lines.length);
      if (!request || input !== '' || tidy(request.source).length === lines.length) return;
      const gone = lines.filter((line) => !tidy(request.source).includes(line));
      expect(gone.some((line) => report.notes[0].includes(`“${line.slice(0, 50)}`))).toBe(true);
    }),
    RUNS,
  );
});

describe('a line that is left out of a message', () => {
  const reply = (text) => reportReply(readAndRun({ parts: [{ text }] }).report, DEFAULT_LIMITS).content;

  it('is quoted first if the run goes wrong, with the fix and no guess at another cause', () => {
    expect(reply('get 3\nlabel again\nwrite $\nminus 1\nif\ngo to again')).toMatch(
      /^⚠️ .*left out of the program: “go to again”\.\n```\n3 2 3[^⚠]*\n🔧 Fix: put it back, and change “go to” to “goto”$/,
    );
  });

  it('is quoted last if all went well, and so is each of several', () => {
    expect(reply('hello there\nwhat does this do?\nabae il\nthanks a lot')).toMatch(
      /^```\n10\n[\s\S]*“hello there”, “what does this do\?” and “thanks a lot”\.$/,
    );
  });

  it('is quoted in Brainfuck if it held a command', () => {
    expect(reply('<@1> hello, what is this?\n++++++++[>++++++++<-]>+.')).toContain('“hello, what is this?”');
  });
});

it('a form leaves out only what is outside a pasted code block', () => {
  const inForm = (text) => readAndRun({ parts: [{ text, isForm: true }], language: 'runes' }).report;
  expect(inForm('what does this do?\n```\nwrite 1\n```\nthanks').output).toEqual(['1']);
  expect(inForm('write 1\nwhat does this do?')).toMatchObject({
    error: { line: 2 },
    fix: { source: 'write 1\n# what does this do?' },
  });
});

it.each([
  ['runes', 'label a1\nwrite 1\ngo to a1', 'label a1\nwrite 1\ngoto a1'],
  ['runes', 'label x\ngo to x\ngo to x', 'label x\ngoto x\ngoto x'],
  ['runes', 'label x\nget 1\ngot x', 'label x\nget 1\ngoto x'],
  ['runes', 're ad\nwrite $', 'read\nwrite $'],
  ['runes', 'read\nmi nus 1', 'read\nminus 1'],
  ['runes', 'read.\nwrite. $', 'read\nwrite $'],
  ['runes', 'read\nit\nwrite $', 'read\nif\nwrite $'],
  ['runes', 'read\nWrote $', 'read\nwrite $'],
  ['kreslo', 'in. dup v\n. . out\n. . end', 'in dup v\n. . out\n. . end'],
  ['kreslo', 'in. dup. v\n. . out', 'in dup v\n. . out'],
  ['kreslo', 'in du p v\n. . out', 'in dup v\n. . out'],
  ['kreslo', 'in skip ? v\n. . out', 'in skip? v\n. . out'],
  ['kreslo', 'I’m duo out end', 'in duo out end'],
  ['kreslo', 'in duo out end', 'in dup out end'],
  ['azimuth', 'IN IT\nZ <- 4\nHALT', 'INIT\nZ <- 4\nHALT'],
  ['azimuth', 'Unit\nZ <- 4\nHALT', 'INIT\nZ <- 4\nHALT'],
  ['azimuth', 'INIT\nZ <- 4.\nHALT', 'INIT\nZ <- 4\nHALT'],
  ['cpu', 'KAH. VA', 'KAH VA'],
])('in %s, Fix makes %j into %j', (language, text, fixed) => {
  expect(readAndRun({ parts: [{ text, isForm: true }], language }).report.fix?.source).toBe(fixed);
});

describe('a well-known language', () => {
  const F = '```';
  it.each([
    [`${F}python\nprint("Hello, world!")\n${F}`, 'Python'],
    [`${F}py\nx = 5\ny = 6\nprint(x + y)\n${F}`, 'Python'],
    [`${F}\ndef f(a):\n  return a[0] + 1\n${F}`, 'Python'],
    ['<@1> console.log("hi")', 'JavaScript'],
    [`${F}ts\nconst a: number = 1;\n${F}`, 'TypeScript'],
    [`${F}\n#include <stdio.h>\nint main() { return 0; }\n${F}`, 'C'],
    [`${F}c++\nstd::cout << 1;\n${F}`, 'C++'],
    [`${F}\nSystem.out.println("hi");\n${F}`, 'Java'],
    [`${F}lua\nprint("hi")\n${F}`, 'Lua'],
  ])('is named for %j, whichever of ours is chosen', (text, foreign) => {
    for (const language of [undefined, ...ROW_LANGUAGE_IDS]) {
      const { error } = readAndRun({ parts: [{ text }], language }).report;
      expect([language, error.message]).toEqual([language, `Runebox does not run ${foreign}.`]);
    }
  });

  it('is named where it happens to run as Brainfuck, but not for a comment in real Brainfuck', () => {
    const notesOn = (text) => readAndRun({ parts: [{ text }], language: 'brainfuck' }).report.notes;
    expect(notesOn('for i in range(3):\n  print(i, i+1)')[0]).toBe(
      'Runebox does not run Python. This was read as Brainfuck.',
    );
    expect(notesOn('++++++++[>++++++++<-]>+. print (A)')).toEqual([]);
  });

  it('is named for a file', () => {
    expect(readAndRun({ parts: [{ name: 'main.rs', text: 'use foo::bar;' }] }).report.foreign).toBe('Rust');
  });

  it.each([
    [`${F}py\nwrite 5\n${F}`, undefined],
    [`${F}js\nget 1\nwrite 2\nwrte 5\n${F}`, undefined],
    ['print(42)', 'runes'],
    ['read # print(x)\nplus 1 2\nwrite $', 'runes'],
  ])('is not seen in %j', (text, language) => {
    expect(readAndRun({ parts: [{ text }], language }).report).toMatchObject({ language: 'runes', foreign: undefined });
  });
});
