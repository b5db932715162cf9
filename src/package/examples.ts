import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { fileExtension } from '../machines/registry.js';
import { packageFile } from './files.js';

export interface Example {
  /** The file's name, such as `gcd.azimuth`. */
  readonly name: string;
  readonly language: LanguageId;
  readonly title: string;
  readonly source: string;
  readonly input: string;
}

const FOLDER = packageFile('examples/');

/** An example's first line is its title, and a `# Try input:` line gives its input. */
export function loadExamples(): Example[] {
  const isFirst = (name: string): number => Number(name.startsWith('hello.'));
  const names = readdirSync(FOLDER).sort((a, b) => isFirst(b) - isFirst(a) || (a < b ? -1 : 1));
  return LANGUAGE_IDS.flatMap((language) =>
    names
      .filter((name) => name.endsWith(`.${fileExtension(language)}`))
      .map((name) => {
        const source = readFileSync(new URL(name, FOLDER), 'utf8');
        const title = /^# (.*)/.exec(source)?.[1] ?? name;
        return { name, language, title, source, input: /^# Try input: (.*)/m.exec(source)?.[1] ?? '' };
      }),
  );
}

export interface Exhibit extends Example {
  /** One sentence on what there is to see. */
  readonly summary: string;
}

/** The examples in the order of `gallery.yaml`, with what that says of them. */
export function loadGallery(): Exhibit[] {
  const summaries: Record<string, string> = parse(readFileSync(new URL('gallery.yaml', FOLDER), 'utf8'));
  const examples = loadExamples();
  return Object.entries(summaries).flatMap(([name, summary]) =>
    examples.filter((example) => example.name === name).map((example) => ({ ...example, summary })),
  );
}
