import { describe, expect, it } from 'vitest';
import { run } from '../../src/index.js';
import { loadExamples } from '../../src/package/examples.js';
import { readAndRun } from '../support/jobs.js';

const F = '```';
const SUM = '0 → in + ↓\n. ↑ . . ←\n. . out\n. . end';

function send(text, more = {}) {
  return readAndRun({ parts: [{ text }], maxSteps: 1_000_000, ...more });
}

function printed(text, more = {}) {
  const { language, status, output, error } = send(text, more).report;
  return `${language} ${status === 'halted' ? output.join(' ') : (error?.message ?? status)}`;
}

describe('finding the code', () => {
  it.each([
    ['four backticks', '````runes\nabae il\n````'],
    ['tildes', '~~~\nabae il\n~~~'],
    ['acute accents', '´´´runes\nabae il\n´´´'],
    ['curly quotes', '‘’’\nabae il\n’’’'],
    ['double quotes', '"""\nabae il\n"""'],
    ['full-width backticks', '｀｀｀\nabae il\n｀｀｀'],
    ['fences that differ', `${F}\nabae il\n'''`],
    ['a short closing fence', `${F}runes\nabae il\n\`\`\nthanks`],
    ['a short closing fence on the same line', `${F}abae il\`\``],
    ['only a closing fence', `abae il\n${F}`],
    ['double backticks', 'see ``abae il`` here'],
    ['a tag after a space', `${F} runes\nabae il\n${F}`],
    ['a Czech tag', `${F}runy\nabae il\n${F}`],
    ['a tag with no fence', 'runes abae il'],
    ['a command word', '!run abae il'],
    ['a borrowed tag made of runes', `${F}diff\nabae il\n${F}`],
    ['a borrowed tag with signs', `${F}c++\nabae il\n${F}`],
    ['a tag that nobody knows', `${F}zorp\nabae il\n${F}`],
    ['a block quote', `>>> ${F}\nabae\nil\n${F}`],
    ['a quote with no fence', '> abae\n> il'],
    ['a quoted spoiler', `> ||${F}\n> abae il\n> ${F}||`],
    ['a mention', '<@123456789> abae il'],
    ['a question with no fence', 'why does this print ten?\nabae il'],
    ['a quoted instruction beside a block', `is \`il\` right?\n${F}\nabae il\n${F}`],
    ['a quoted instruction beside inline code', 'is `il` right in `abae il`?'],
    ['a hash in the chatter', 'puzzle #3: `abae il`'],
    ['a block in another language', `${F}js\nconsole.log(10);\n${F}\n${F}\nabae il\n${F}`],
    ['a block of expected output', `${F}\nabae il\n${F}\nexpected:\n${F}\n11\n${F}`],
    ['backticks in a comment', `# try \`ib\` or ${F}ic${F}\nabae il`],
    ['quotes in a comment', `${F}\nabae # ''' note\nil\n${F}`],
    ['Cyrillic letters', 'аbае іl'],
    ['full-width letters', 'ａｂａｅ　ｉｌ'],
    ['bidi controls and joiners', '\u202eab\u200dae\u202c i\u00adl\ufeff'],
    ['regional indicators', '🇦\u200b🇧🇦🇪 :regional_indicator_i::small_red_triangle:'],
    ['escaped markdown', 'get 10\nwrite \\*'],
    ['a borrowed tag on the line of the code', `${F}txt abae il${F}`],
    ['stray quotes before a real block', `hmm''' ok so\n${F}\nabae il\n${F}`],
    ['a block inside a block', `${F}\n${F}runes\nabae il\n${F}\n${F}`],
    ['a quote with no space', `>${F}runes\n>abae il\n>${F}`],
    ['a spoiler among words', 'look ||abae il||'],
    ['a spoiler on each line', '||abae||\n||il||'],
    ['bold', '**abae il**'],
    ['several lines of chatter', 'Hi all!\nWhy does this print 10? 🤔\n> abae il\nthanks'],
    ['a sentence that mentions input', `${F}\nabae il\n${F}\nno input: it needs none`],
    ['old Mac line ends', '# ten\rabae\ril'],
  ])('%s', (_, message) => {
    expect(printed(message)).toBe('runes 10');
  });

  it.each([
    ['a spoiler round a grid', '||6 7 * out end||', 'kreslo 42'],
    ['keycaps and emoji signs', '6️⃣ 7️⃣ ✖️ :arrow_down:\n. . . out\n. . . end', 'kreslo 42'],
    ['a row that starts with >', '7 2 ↓\n> ↓ →\n. out\n. end', 'kreslo 1'],
    ['a > square in a quoted block', `> ${F}\n> >\n> 5\n> out\n> end\n> ${F}`, 'kreslo 5'],
    ['a > square at the start of bare text', '> .\n5\nout\nend', 'kreslo 5'],
    ['autocorrected signs', 'INIT\nZ <– 9 × 8\nZ ⬅️ Z ÷ 2\nZ <- Z « 1\nHALT', 'azimuth 360'],
    ['a first line that is a card', `${F}INIT\nZ <- 7\nHALT${F}`, 'azimuth 7'],
    ['a first line that is CPU code', `${F}KAH\nVA${F}`, 'cpu H'],
    ['short cards that are also CPU letters', 'I; VZA; H', 'azimuth 0'],
    ['a mnemonic that is also two squares', 'out 5', 'runes 5'],
    ['letters a–l that are also CPU', 'kab ja', 'runes step-limit'],
  ])('%s', (_, message, expected) => {
    expect(printed(message)).toBe(expected);
  });

  it.each(loadExamples())('tells the language of $name', ({ source, input, language }) => {
    for (const text of [source, `look:\n${F}\n${source}${F}`]) {
      expect(send(text, { input, maxSteps: 1e7 }).report).toMatchObject({ language, status: 'halted', detected: true });
    }
  });

  it.each([
    'hello there',
    'hi',
    'thanks!',
    'what can you do?',
    'help',
    'bye',
    '<@1>',
    'ahoj, jak se máš',
    'I like this bot a lot',
  ])('takes %j for chatter', (text) => {
    expect(send(text).mayBeChatter).toBe(true);
  });
});

it.each([
  ['cpu', 'PAF VA Z\nHI MY FRIEND'],
  ['cpu', '# ~~~ count ~~~\nJA JA BZ'],
  ['kreslo', '> v\n> 5\n> out\n> end'],
])('a valid %s program, its language stated, runs as it stands: %j', (language, source) => {
  const { status, steps, output } = run({ language, source, maxSteps: 1000 });
  expect(send(source, { language, maxSteps: 1000 }).report).toMatchObject({ status, steps, output });
});

describe('finding the input', () => {
  it.each([
    ['a line before', `input: 100 73\n${F}\n${SUM}\n${F}`],
    ['a line in bold, with inline code', `${F}\n${SUM}\n${F}\n**Input:** \`100 73\``],
    ['a line inside the block', `${F}\n${SUM}\ninput: 100 73\n${F}`],
    ['a line with no fence', `${SUM}\nVstup: 100, 73`],
    ['lines under the label', `${SUM}\ninput:\n100\n73`],
    ['a line with no colon', `${F}\n${SUM}\n${F}\nwith input \`100 73\``],
    ['values that go on below', `${F}\n${SUM}\n${F}\nInputs = 100\n73\nis that right?`],
    ['values and a remark', `${F}\n${SUM}\n${F}\ninput: 100 73 (should print 173)`],
    ['a line of bare values', `${F}\n${SUM}\n${F}\n100 73`],
    ['lines before bare code', `input:\n100\n73\n${SUM}`],
    ['one line, input first', `input: 100 73; ${SUM.replaceAll('\n', '; ')}`],
    ['a block beside bare code', `${SUM}\n${F}input\n100 73\n${F}`],
    ['a block, then one of output', `${F}\n${SUM}\n${F}\n${F}\n100 73\n${F}\nI got:\n${F}\n17\n${F}`],
    ['two lines', `input: 100\n${F}\n${SUM}\n${F}\ninput: 73`],
    ['a quoted line', `> ${F}\n> ${SUM.replaceAll('\n', '\n> ')}\n> ${F}\n> input: 100 73`],
    ['a flattened message', `${F}kreslo ${SUM.replaceAll('\n', '; ')}${F} input: 100 73`],
    ['an untagged block after', `${F}\n${SUM}\n${F}\n${F}\n100 73\n${F}`],
    ['an untagged block before', `${F}100 73${F}\n${F}\n${SUM}\n${F}`],
    ['blocks that touch', `${F}\n${SUM}\n${F}${F}stdin\n100 73\n${F}`],
    ['a block under the label', `${F}\n${SUM}\n${F}\ninput:\n${F}\n100\n73\n${F}`],
  ])('%s', (_, message) => {
    expect(printed(message)).toBe('kreslo 173');
  });

  it.each([
    ['letters in a second block', `${F}cpu\nVA VB\n${F}\n${F}\nHI\n${F}`, 'cpu H I'],
    ['an array in a second block', `${F}\nINIT; Z <- A[N]; HALT\n${F}\n${F}\n[5 7] N=1\n${F}`, 'azimuth 7'],
    ['a comment that mentions input', `# input: 5\n${SUM}`, 'kreslo 0'],
    ['a block that starts with the mnemonic input', `${F}input\noutput $\n${F}\ninput: 9`, 'runes 9'],
  ])('%s', (_, message, expected) => {
    expect(printed(message)).toBe(expected);
  });

  it('takes input from a caption or a second file', () => {
    const program = { name: 'sum.kreslo', text: SUM };
    for (const other of [{ text: 'please, input: 3 4' }, { text: '3 4' }, { name: 'input.txt', text: '3\n4\n' }]) {
      expect(printed('', { parts: [other, program] })).toBe('kreslo 7');
    }
  });
});

describe('errors', () => {
  it.each([
    ['abae iz', 'runes', 1, 7],
    ['load 5\nwirte $', 'runes', 2, 1],
    [`${F}abaz\nil${F}`, 'runes', 1, 7],
    ['INIT\nZ <- 7\nTURN LFET HALT', 'azimuth', 3, 1],
    ['abae il\nib ic print', 'runes', 2, 7],
    ['# ~~~ ten ~~~\nabae ix', 'runes', 2, 7],
    [`# see ${F}ib${F}\nabae ix`, 'runes', 2, 7],
    ['INIT; GOTO LOOP; HALT', 'azimuth', 1, 7],
    [`${F}C <- 42; INIT; HALT${F}`, 'azimuth', 1, 9],
    ['5 || out end', 'kreslo', 1, 3],
    ['6 7 * out edn', 'kreslo', 1, 11],
    ['# uses `in`\nin 12 + out end', 'kreslo', 2, 4],
    ['INIT\nZ <- 42\nHALT', 'azimuth', 2, 6],
    ['Z <- 4\nHALT', 'azimuth', 1, 1],
    ['KAH VA JA VA 5', 'cpu', 1, 14],
    [`😀 ${F}runes ♒️:cancer:\u200b🔺 ix${F}`, 'runes', 1, 26],
    [`> ${F}kreslo\r\n> 1 ×× end\r\n> ${F}`, 'kreslo', 2, 5],
  ])('in %j are those of the closest language, placed in the text as sent', (message, language, line, column) => {
    expect(send(message).report).toMatchObject({ language, status: 'syntax-error', error: { line, column } });
  });

  it('keeps a stated language when there is no program', () => {
    expect(send(' ', { language: 'cpu' }).report).toMatchObject({ language: 'cpu', status: 'syntax-error' });
  });

  it('places an input error in the message too', () => {
    const { status, error } = send(`${F}\nh il\n${F}\ninput: 1 2.5`).report;
    expect([status, error.line, error.column, error.excerpt]).toEqual([
      'input-error',
      4,
      10,
      'input: 1 2.5\n         ^^^',
    ]);
  });

  it('shows a window on a long line, with the caret in place', () => {
    const [line, caret] = send(`${'il '.repeat(50)}ix ${'il '.repeat(50)}`).report.error.excerpt.split('\n');
    expect(line).toMatch(/^….{30,36}…$/);
    expect(line[caret.indexOf('^')]).toBe('x');
  });
});

describe('choices', () => {
  it('offers each of several programs, and runs the one picked', () => {
    const message = `${F}\nabae il\n${F} or ${F}js\nlet x = {};\n${F} or ${F}\n6 7 * out end\n${F}`;
    const { report, choices } = send(message);
    expect(report).toMatchObject({ language: null, error: { code: 'several-programs' } });
    expect(choices.map(({ pick, language }) => printed(message, { pick, language }))).toEqual([
      'runes 10',
      'kreslo 42',
    ]);
  });

  it('offers both languages in a true tie, and neither when only one can run it', () => {
    expect(send('i; h', { input: '5' }).choices.map(({ language }) => language)).toEqual(['runes', 'azimuth']);
    expect(printed('i; h')).toBe('azimuth 0');
  });
});

describe('notes', () => {
  it.each([
    [`${F}\n5 ↓\n  out\n  end\n${F}`, 'Line 3 has an indent'],
    ['INIT\t\tHALT\nHALT', 'Line 1 has an indent or a gap of tabs'],
    ['h il\ninput: 1 2 3', '2 input values were left unread'],
    ['INIT; Z <- A; HALT\ninput: 1 2', 'no card uses B'],
    [`${F}h il${F} ${F}1${F} ${F}2${F}`, 'The block “2” was not taken as input'],
    ['what does this do?\nabae il', 'left out of the program: “what does this do?”'],
    ['6 7 * out', 'There is no end square'],
    ['in in + out end', 'There is no input'],
    ['5 ↓ . out . end', 'The whole program is one row'],
    ['INIT Z <- 7 HALT', 'The whole program is one row'],
    ['ila ga', 'filled with 42'],
    ['f il', 'filled with π'],
    ['VA VB\ninput: H', 'Register B was read before being set'],
    [`${F}c\nabae il\n${F}`, "taken as the block's tag"],
    ['abae \u202eil', 'direction controls'],
  ])('%j gets one', (message, note) => {
    expect(send(message).report.notes).toEqual([expect.stringContaining(note)]);
  });

  it('says when an option overrides the message', () => {
    expect(send('h il\ninput: 1', { input: '2' }).report).toMatchObject({
      output: ['2'],
      notes: [expect.stringContaining('given twice')],
    });
    expect(send(`${F}cpu\nib${F}`, { language: 'runes' }).report.notes).toEqual([
      expect.stringContaining('tagged cpu'),
    ]);
  });

  it.each([
    `${F}\n    5 ↓\n    . out\n    . end\n${F}`,
    `${F}kreslo 5 ↓\n  . out\n  . end${F}`,
    '5\t↓\n.\tout\n.\tend',
  ])('%j gets none', (message) => {
    expect(send(message).report).toMatchObject({ output: ['5'], notes: [] });
  });
});

describe('what people really send', () => {
  const ESC = '\u001b';

  it.each([
    ['Abae il.', 'runes 10', '“.”'],
    ['please run abae il', 'runes 10', '“please run”'],
    ['<@1> can you run this: abae il please?', 'runes 10', '“can you run this:” and “please?”'],
    ['6 7 * out end!', 'kreslo 42', '“!”'],
    ['Get 10; write $.', 'runes 10', '“.”'],
    ['Prosím spusť INIT; Z <- 7; HALT.', 'azimuth 7', '“Prosím spusť”'],
  ])('%j runs, with a note', (message, expected, dropped) => {
    expect([printed(message), send(message).report.notes.join()]).toEqual([expected, expect.stringContaining(dropped)]);
  });

  it.each([
    [`<@1> cpu\n${F}\nKAB VA\n${F}`, 'cpu B'],
    [`<@1> cpu\n${F}\nKAB\n${F}`, 'cpu '],
    [`run this as CPU: ${F}KAB${F}`, 'cpu '],
    [`${F}KAB${F} in cpu please`, 'cpu '],
    [`cpu\n${F}\nVA VB\n${F}\n${F}\nHI\n${F}`, 'cpu H I'],
    [`my cpu is slow ${F}abae il${F}`, 'runes 10'],
    [`cpu ${F}runes\nabae il${F}`, 'runes 10'],
    [`${F}ansi\n${ESC}[0;31mabae${ESC}[0m ${ESC}[1;32mil${ESC}[m\n${F}`, 'runes 10'],
    ['in dup * out end\ninput 5', 'kreslo 25'],
    ['in dup * out end input 5', 'kreslo 25'],
    [`${F}\nh il\nInput 5\n${F}`, 'runes 5'],
    ['INIT; Z <- A + N; HALT\ninput N=2 3', 'azimuth 5'],
    ['VB VA\ninput HI', 'cpu I H'],
    ['input 5\nwrite $5\ninput: 9', 'runes 9'],
  ])('%j gives %j', (message, expected) => {
    expect(printed(message)).toBe(expected);
  });

  it('a language named beside a file is the language of the file', () => {
    expect(printed('', { parts: [{ text: '<@1> cpu' }, { name: 'message.txt', text: 'KAB' }] })).toBe('cpu ');
  });

  it.each(['<@1583645215342723073> abae ix', '<@&1583645215342723073> abae ix', `${ESC}[31mabae${ESC}[0m ix`])(
    'the error in %j is where its excerpt shows it',
    (message) => {
      expect(send(message).report.error).toMatchObject({ line: 1, column: 7, excerpt: 'abae ix\n      ^' });
    },
  );
});
