import type { Part } from '../formats/request.js';
import { MENTION } from './typing.js';

interface Foreign {
  /** The language's names in a block's tag, a file's ending or a question, with spaces between. */
  readonly tags: string;
  /** Text that a beginner's program in the language is likely to hold, and no program in ours does. */
  readonly sign?: RegExp;
}

/** Languages that Runebox does not run. The first match wins, so the least ambiguous signs come first. */
const FOREIGN: Readonly<Record<string, Foreign>> = {
  'C++': { tags: 'c++ cpp', sign: /\bstd::|\bcout *<<|#include *<(?:iostream|vector|bits)/ },
  C: { tags: 'c', sign: /#include *<|\bint main *\(|^ *printf *\(/m },
  'C#': { tags: 'c# cs csharp', sign: /\bConsole\.Write|^using System/m },
  Java: { tags: 'java', sign: /\bSystem\.out\.|\bpublic (?:static|class) / },
  Rust: { tags: 'rust rs', sign: /\bfn main *\(|\bprintln!/ },
  Go: { tags: 'golang go', sign: /^package main|\bfmt\.Print/m },
  Kotlin: { tags: 'kotlin kt', sign: /\bfun main *\(/ },
  PHP: { tags: 'php', sign: /<\?php/ },
  HTML: { tags: 'html', sign: /<(?:!doctype|html|body|div|h1|p)\b[^<>]*>/i },
  SQL: { tags: 'sql', sign: /^ *(?:select .{1,200} from \w|insert into |create table )/im },
  TypeScript: { tags: 'typescript ts' },
  JavaScript: {
    tags: 'javascript js node',
    sign: /\bconsole\.log\b|\b(?:const|let|var) \w+ *=|\bfunction \w+ *\(|\balert\(/,
  },
  Python: {
    tags: 'python python3 py',
    sign: /\bprint *\(|^ *(?:def \w+\(.*:|for \w+ in .*:|while .*:|import \w+|from [\w.]+ import )|\binput\(/m,
  },
  Ruby: { tags: 'ruby rb', sign: /^ *puts ["']/m },
  Lua: { tags: 'lua' },
  Swift: { tags: 'swift' },
  Haskell: { tags: 'haskell hs', sign: /\bputStrLn\b/ },
  Perl: { tags: 'perl' },
  'shell scripts': { tags: 'bash sh shell powershell', sign: /^#!\/bin\/|^ *(?:echo|sudo) \S/m },
};

/** Only this many characters are searched. A program shows its language long before that. */
const SAMPLE_LENGTH = 4000;

/** The well-known language that a word names, such as Python for `py`. */
export function foreignNamed(word = ''): string | undefined {
  return Object.keys(FOREIGN).find((name) => FOREIGN[name].tags.split(' ').includes(word.toLowerCase()));
}

/** The well-known languages that a person's text points to. */
export interface ForeignSigns {
  /** The language named by a block's tag or a file's ending. */
  readonly tagged?: string;
  /** The language that the code looks like, such as Python for `print(1)`. */
  readonly looking?: string;
}

export function foreignSigns(parts: readonly Part[]): ForeignSigns {
  const samples = parts.map(({ text }) => text.slice(0, SAMPLE_LENGTH));
  const tags = [
    ...parts.map(({ name = '' }) => /\.(\w+)$/.exec(name)?.[1]),
    ...samples.map((text) => /```([\w+#]+)\s/.exec(text)?.[1]),
  ];
  const code = samples.join('\n').replace(MENTION, '').replaceAll('`', '\n');
  return {
    tagged: tags.map((tag) => foreignNamed(tag)).find(Boolean),
    looking: Object.keys(FOREIGN).find((name) => FOREIGN[name].sign?.test(code)),
  };
}

export function notRun(foreign: string): string {
  return `Runebox does not run ${foreign}.`;
}
