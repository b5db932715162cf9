import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import { expect, it } from 'vitest';
import { pack } from '../../src/jobs/pack.js';

const PICTURE = createCanvas(4, 3).toBuffer('image/png');
const OTHER = createCanvas(5, 3).toBuffer('image/png');
const yaml = (image) => `id: one\ntitle: One\nstatement: Print it.\nimage: ${image}\nexamples: [{ output: 1 }]`;
const raw = (text) => Buffer.from(text, 'latin1');
const u16 = (number) => Buffer.from(Uint16Array.of(number).buffer);
const u32 = (number) => Buffer.from(Uint32Array.of(number).buffer);

/** A .zip of stored files, none of which has the flag for UTF-8 names. */
function zipOf(...entries) {
  let [files, directory] = [Buffer.of(), Buffer.of()];
  for (const [path, content, extra = Buffer.of()] of entries) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    const sizes = [u32(crc32(data)), u32(data.length), u32(data.length), u16(name.length), u16(extra.length)];
    const header = Buffer.concat([u16(20), Buffer.alloc(8), ...sizes]);
    const place = [Buffer.alloc(10), u32(files.length)];
    directory = Buffer.concat([directory, raw('PK\x01\x02'), u16(20), header, ...place, name, extra]);
    files = Buffer.concat([files, raw('PK\x03\x04'), header, name, extra, data]);
  }
  const counts = [u16(entries.length), u16(entries.length), u32(directory.length), u32(files.length)];
  return Buffer.concat([files, directory, raw('PK\x05\x06'), u32(0), ...counts, u16(0)]);
}

/** The Unicode Path field, after a field of another kind. */
function unicodePath(plainName, name) {
  const data = Buffer.concat([Buffer.of(1), u32(crc32(plainName)), Buffer.from(name)]);
  return Buffer.concat([u16(0x5455), u16(1), Buffer.of(0), u16(0x7075), u16(data.length), data]);
}

const read = (bytes) => pack({ bytes, name: 'pack.zip', seed: 'seed' });
const pictureIn = (bytes) => {
  const { errors, pictures } = read(bytes);
  return errors ?? Buffer.from(pictures.one);
};

it.each([
  ['UTF-8', 'obrázek.png', 'obrázek.png'],
  ['decomposed UTF-8', 'obrázek.png', 'obrázek.png'.normalize('NFD')],
  ['code page 852', 'žluťoučký/kůň.png', raw('\xa7lu\x9cou\x9fk\xec\\k\x85\xe5.png')],
  ['code page 850', 'São_Tomé.png', raw('S\xc6o_Tom\x82.png')],
  ['code page 437', 'π.png', raw('\xe3.png')],
  ['code page 866', 'Рисунок.png', raw('\x90\xa8\xe1\xe3\xad\xae\xaa.png')],
  ['code page 932', '表.png', raw('\x95\x5c.png')],
])('finds a picture named in %s', (_, image, name) => {
  expect(pictureIn(zipOf(['pack.yaml', yaml(image)], [name, PICTURE]))).toEqual(PICTURE);
});

it('finds a picture beside a pack in a folder with accents, from Windows and from macOS', () => {
  const windows = zipOf(
    [raw('t\xfd\xa1da\\'), ''],
    [raw('t\xfd\xa1da\\\xa3lohy.yaml'), yaml('obrázek.png')],
    [raw('t\xfd\xa1da\\obr\xa0zek.png'), PICTURE],
  );
  const folder = 'třída'.normalize('NFD');
  const mac = zipOf(
    [`${folder}/pack.yaml`, yaml('obrázek.png')],
    [`${folder}/obrázek.png`.normalize('NFD'), PICTURE],
    [`__MACOSX/${folder}/._pack.yaml`, '\0'],
  );
  expect([pictureIn(windows), pictureIn(mac)]).toEqual([PICTURE, PICTURE]);
});

it('reads what Info-ZIP wrote', () => {
  expect(Object.keys(read(readFileSync('tests/puzzles/info-zip.zip')).pictures)).toEqual(['one']);
});

it('tells files apart by their Unicode Path, unless that is left over from another name', () => {
  const lossy = zipOf(
    ['pack.yaml', yaml('č.png')],
    ['_.png', PICTURE, unicodePath('_.png', 'č.png')],
    ['_.png', OTHER, unicodePath('_.png', 'ř.png')],
  );
  const renamed = zipOf(['pack.yaml', yaml('new.png')], ['new.png', PICTURE, unicodePath('_.png', 'č.png')]);
  expect([pictureIn(lossy), pictureIn(renamed)]).toEqual([PICTURE, PICTURE]);
});

it.each([
  ['kůň.png', raw('a/art/k\x85\xe5.png'), '“art/kůň.png”'],
  ['рис1.png', raw('a/\xe0\xa8\xe12.png'), '“рис2.png”'],
  ['x.png', 'žába.png', '“../žába.png”'],
  ['x.png', 'a/.DS_Store', 'only the pack'],
])('lists what it found when %s is missing', (image, name, found) => {
  expect(pictureIn(zipOf(['a/pack.yaml', yaml(image)], [name, PICTURE]))).toEqual([
    `Line 4, puzzle “one”, image: “${image}” is not in the .zip, which holds ${found}.`,
  ]);
});
