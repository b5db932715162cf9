import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../src/machines/registry.js';
import { commentsIn, lineSpans } from '../../src/machines/source.js';

describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
  ['CR', '\r'],
  ['NEL', '\u0085'],
  ['LS', '\u2028'],
  ['PS', '\u2029'],
])('with lines that end in %s', (_, ending) => {
  const ended = (text: string) => text.replaceAll('\n', ending);

  it('finds every line, empty ones too', () => {
    const text = ended('ab\n\nc\n');
    expect(lineSpans(text).map(({ start, end }) => text.slice(start, end))).toEqual(['ab', '', 'c', '']);
  });

  it('stops at the Brainfuck command on the line that was named', () => {
    const program = LANGUAGES.brainfuck.parse(ended('++\n>>\n--\n<.\n+'));
    const probe = program.probe(program.start('', 10));
    expect(['line 1', 'line 4', '4:2'].map((text) => probe.findPlace(text))).toEqual([0, 6, 7]);
    expect(() => probe.findPlace('line 6')).toThrow('not a command');
  });

  it('ends a comment with its line', () => {
    expect(commentsIn(ended('1 # one\nout // two\nend'))).toEqual(['# one', '// two']);
  });

  it.each([
    ['brainfuck', '++ two\nmore\n>>\n--'],
    ['kreslo', '1 v # one\n  . out\n  . end'],
  ])('converts %s as it does with LF', (language, source) => {
    const [form] = LANGUAGES[language].forms;
    expect(form.write(ended(source))).toBe(form.write(source));
  });
});
