import { describe, expect, it } from 'vitest';
import { readAndRun } from '../support/jobs.js';

const CAT = ',[.[-],]';
const A = '++++++++[>++++++++<-]>+.';
const fence = (tag, code) => `\`\`\`${tag}\n${code}\n\`\`\``;
const outcomeOf = (sent, rest = {}) =>
  readAndRun({ parts: typeof sent === 'string' ? [{ text: sent }] : sent, ...rest });
const printed = (...args) => {
  const { language, output, error } = outcomeOf(...args).report;
  return language === 'brainfuck' && !error ? Buffer.from(output.map(Number)).toString() : [language, error?.message];
};

describe('a program', () => {
  it.each([
    A,
    `<@123> ${A}`,
    `<@123> please, run ${A}`,
    `<@123> Hello, can you run this.\n${A}`,
    `Well, try \`${A}\`, thanks.`,
    `Look, here.\n${fence('', A)}\nThanks, bye.`,
    `\`\`\`${A}\`\`\``,
    `\`\`\`bf ${A}\`\`\``,
    fence('Brainfuck', A),
    fence('c++', A),
    `'''\n${A}\n'''`,
    `> \`\`\`bf\n> ${A}\n> \`\`\``,
    `> ${A}\n> ><`,
    `# a heading ${A}`,
    `~~~ a \`comment\` ~~~\n${A}\n~~~`,
    `${fence('bf', A)}\nIt prints:\n${fence('', 'A.')}`,
    `||${A}||`,
    [{ text: 'Run it, please.' }, { name: 'a.b', text: `\`\`\` input: x\n${A}` }],
    [{ name: 'message.txt', text: fence('bf', A) }],
  ])('is found in %j', (sent) => {
    expect(printed(sent)).toBe('A');
  });

  it.each([
    ['1 2 + out end', 'kreslo'],
    ['+ - > <', 'kreslo'],
    ['bf il', 'runes'],
    [`il # ${A}`, 'runes'],
    [fence('bf', 'abae il'), 'runes'],
    [`${fence('', 'abae il')}\n${fence('', A)}`, 'runes'],
    [`${fence('', A)}\n${fence('', 'KAH VA')}`, 'cpu'],
    [fence('kreslo', A), 'kreslo'],
    [fence('bf', '+ - > <'), 'brainfuck'],
    [`in brainfuck:\n${fence('', '+')}`, 'brainfuck'],
    ['+[-]', 'brainfuck'],
    [',.', 'brainfuck'],
  ])('%j is %s', (sent, language) => {
    expect(outcomeOf(sent).report.language).toBe(language);
  });

  it.each([
    'Hello, world.',
    'Wait... what, really...',
    'C++, or a[i++].',
    '-.-',
    '...',
    '-->',
    '+---+\n| a |\n+---+',
    '- [-] done, ok.',
  ])('is not %j', (sent) => {
    expect(outcomeOf(sent).report.language).not.toBe('brainfuck');
  });

  it('is chosen among several', () => {
    const sent = `${fence('runes', 'abae il')}\n${fence('bf', A)}`;
    const { choices } = outcomeOf(sent);
    expect(choices.map(({ pick, language }) => outcomeOf(sent, { pick, language }).report.output)).toEqual([
      ['10'],
      ['65'],
    ]);
  });

  it('has its error placed in the text as sent', () => {
    expect(outcomeOf(`<@1> hm\n${fence('bf', '+—]')}`).report.error).toMatchObject({ line: 3, column: 3 });
  });
});

describe('a dialect', () => {
  const [LINE, SHEBANG, ECHO] = ['dialect: eof=zero', '#!/usr/bin/env -S runebox run', ',[.,]'];
  it.each([
    `${LINE}\n${ECHO}`,
    `${LINE} ${ECHO}`,
    `<@1> ${LINE} ${ECHO}`,
    `<@1> hi\n${LINE}\n${ECHO}`,
    `<@1> bf ${LINE} ${ECHO}`,
    `brainfuck\n${LINE}\n${ECHO}`,
    `<@1>\n${SHEBANG}\n${LINE}\n${ECHO}`,
    `Try \`${LINE} ${ECHO}\`, thanks.`,
    `\`\`\`${LINE}\n${ECHO}\`\`\``,
    fence('', `${SHEBANG}\n,.,.`),
    [{ name: 'cat', text: `\ufeff${SHEBANG}\r\n\r\n${LINE}\r\n${ECHO}` }],
  ])('is kept in %j', (sent) => {
    expect(printed(sent, { input: 'hi' })).toBe('hi');
  });

  it.each([
    [`<@1> dialect: wide cells please\n${A}`, 'does not know “wide”'],
    [`${LINE}\n${fence('bf', A)}`, 'only as the first line inside the code block'],
  ])('is not dropped in silence from %j', (sent, note) => {
    expect(outcomeOf(sent).report.notes).toEqual([expect.stringContaining(note)]);
  });

  it.each(['#!/bin/sh\nls -l a.txt', 'Dialect: Moravian, mostly.'])('is not seen in %j', (sent) => {
    expect(outcomeOf(sent).report.language).not.toBe('brainfuck');
  });
});

describe("a phone's typing", () => {
  it.each([
    [`${A}—…`, 'A???', true],
    [`${A}\n—\n. two less — so to speak…`, 'A?', true],
    [`${A} wait… — a pause\n————————`, 'A', false],
  ])('in %j', (code, expected, isRepaired) => {
    const sent = fence('bf', code);
    expect([printed(sent), outcomeOf(sent).report.notes.length > 0]).toEqual([expected, isRepaired]);
  });

  it('is never repaired in a file', () => {
    expect(printed([{ name: 'a.bf', text: `${A}—…` }])).toBe('A');
  });
});

describe('input', () => {
  const ODD = ' “a—b” `c` **<@1>** а;# ';
  it.each([
    [CAT, { input: ODD }, ODD],
    [CAT, { input: String.raw`a\nb\\n\xC4\x8D\q` }, 'a\nb\\nč\\q'],
    [CAT, { input: 'a\\n\nb' }, 'a\\n\nb'],
    [`${CAT} input: ${ODD}`, {}, ODD],
    [`<@1> input: a, b.\n${CAT}`, {}, 'a, b.'],
    [`${fence('bf', CAT)}\ninput: \`a\\nb\``, {}, 'a\nb'],
    [`${fence('bf', CAT)}\n${fence('input', ' a\\n\n\n+++.\n')}`, {}, ' a\\n\n\n+++.\n'],
    [`${CAT}\n${fence('input', 'a.')}`, {}, 'a.'],
    [`${fence('bf', CAT)}\nInput:\n${fence('', 'one\ntwo')}`, {}, 'one\ntwo'],
    [fence('bf', `${CAT}\ninput: hi`), {}, 'hi'],
    [fence('bf', `input: some text\n${CAT}`), {}, ''],
    [[{ text: CAT }, { name: 'input.txt', text: 'a\\n\r\n\x01' }], {}, 'a\\n\r\n\x01'],
    [[{ text: `${CAT} input: old` }, { text: 'input: new', isReply: true }], {}, 'new'],
  ])('of %j %j is exact', (sent, rest, expected) => {
    expect(printed(sent, rest)).toBe(expected);
  });
});
