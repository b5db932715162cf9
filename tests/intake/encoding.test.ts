import { describe, expect, it } from 'vitest';
import { decodeFile, markStrayBytes } from '../../src/intake/encoding.js';
import { languageOfFile } from '../../src/intake/tags.js';

const TEXT = '# žluťoučký\r\n5 · out end\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decodeFile', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16LE with no BOM', utf16(TEXT)],
    ['UTF-16BE with no BOM', utf16(TEXT).swap16()],
    ['Windows-1250', Buffer.from('# \x9elu\x9dou\xe8k\xfd\r\n5 \xb7 out end\r\n', 'latin1')],
    ['a DOS end mark', Buffer.from(`${TEXT}\x1a`)],
  ])('reads %s', (_, bytes) => {
    expect(decodeFile(bytes, 'a.txt')).toBe(TEXT);
  });

  it.each([0xe8, 0x81, 0xff, 0x00, 0x07])('keeps to UTF-8 round the stray byte %i, and marks it', (byte) => {
    for (const start of ['', '\ufeff']) {
      const bytes = Buffer.concat([Buffer.from(`${start}${TEXT}# `), Buffer.from([byte]), Buffer.from('\n')]);
      expect(markStrayBytes(decodeFile(bytes, 'a.txt'))).toBe(`${TEXT}# \ufffd\n`);
    }
  });

  it('reads colour codes, and Windows-1250 that happens to hold valid UTF-8', () => {
    const coloured = '\u001b[31mabae\u001b[0m \u001b[1mil\u001b[0m';
    expect(decodeFile(Buffer.from(coloured), 'a.txt')).toBe(coloured);
    expect(decodeFile(Buffer.from('# V\xdd\x8aKA \xe8\xedsel', 'latin1'), 'a.txt')).toBe('# VÝŠKA čísel');
  });

  it.each([
    ['an image', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
    ['an image', '\xff\xd8\xff\xe0\0\x10JFIF'],
    ['a PDF', '%PDF-1.7\n'],
    ['a binary file', '\x7fELF\x02\x01\x01\0\0\0\0\0'],
    ['a binary file', 'PK\x03\x04\x14\0\0\0\x08\0'],
  ])('says that a file is %s', (kind, bytes) => {
    expect(() => decodeFile(Buffer.from(bytes, 'latin1'), 'a.txt')).toThrow(`“a.txt” is ${kind}, not text.`);
  });
});

it.each([
  ['a.runes', 'runes'],
  ['A.KRESLO', 'kreslo'],
  ['my.cpu.txt', 'cpu'],
  ['message.txt', undefined],
  ['azimuth', undefined],
])('the name %s gives the language %s', (name, language) => {
  expect(languageOfFile(name)).toBe(language);
});
