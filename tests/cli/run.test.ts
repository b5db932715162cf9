import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/index.js';
import { runebox } from '../support/cli.js';
import { SLOW } from '../support/programs.js';

describe('runebox run', () => {
  it('prints only the output on stdout', () => {
    expect(runebox(['run', '-', '--input', '7 8'], { stdin: 'h il h il' })).toMatchObject({
      status: 0,
      stdout: '7\n8\n',
      stderr: 'Runes (detected) · halted · 4 steps\n',
    });
  });

  it('prints CPU letters as a word, and takes the language from the extension', () => {
    const { stdout, stderr } = runebox(['run', 'hi.cpu'], { files: { 'hi.cpu': 'KAH VA JA VA' } });
    expect([stdout, stderr]).toEqual(['HI\n', 'CPU · halted · 5 steps\n']);
  });

  it.each([
    ['kreslo', '5 out 1 0 / end'],
    ['azimuth', 'INIT\nZ <- 420'],
    ['runes', 'abae il'],
  ])("prints the library's result as JSON for %s", (language, source) => {
    const { stdout } = runebox(['run', '-', '--lang', language, '--json'], { stdin: source });
    expect(JSON.parse(stdout)).toEqual(run({ language, source }));
  });

  it('adds a fix to the JSON', () => {
    const { fix } = JSON.parse(runebox(['run', '-', '--json'], { stdin: '6 7 * out' }).stdout);
    expect(fix).toEqual({ label: 'put end at r1c5', source: '6 7 * out end' });
  });

  it('shows an error with its line, a caret and a fix', () => {
    const { status, stderr } = runebox(['run', '-'], { stdin: 'INIT\nZ <- 42\nHALT' });
    expect(status).toBe(1);
    expect(stderr).toContain('Line 2, column 6: “42” does not fit a card: numbers are single digits.');
    expect(stderr).toContain('    Z <- 42\n         ^^\nHint: Build it: Z <- 10 * 4 + 2');
  });

  it('says how to raise the step cap', () => {
    const { status, stderr } = runebox(['run', '-', '--max-steps', '50'], { stdin: '+A +B' });
    expect(status).toBe(1);
    expect(stderr).toContain('Stopped at the step cap of 50. Raise it with --max-steps, up to 100,000,000.');
  });

  it('has a null language where none can be told', () => {
    const { status, stdout } = runebox(['run', '-', '--json'], { stdin: 'Wow, you must try 42 zoos!' });
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { language: null, status: 'syntax-error' }]);
  });

  it('keeps to the time limit set in .env', () => {
    const files = { '.env': 'RUNEBOX_JOB_MS=500\n', 'slow.kreslo': SLOW.code };
    const { stdout } = runebox(['run', 'slow.kreslo', '--input', SLOW.input, '--max-steps', '100000000', '--json'], {
      files,
    });
    expect(JSON.parse(stdout)).toMatchObject({ language: 'kreslo', status: 'resource-limit' });
  });

  it('answers an oversized file with a syntax error', () => {
    const { status, stdout } = runebox(['run', 'big.runes', '--json'], {
      files: { 'big.runes': 'il '.repeat(400_000) },
    });
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { language: 'runes', error: { code: 'program-too-large' } },
    ]);
  });

  it.each([
    [['run'], 'missing required argument'],
    [['run', 'nothing.runes'], 'Cannot read nothing.runes: there is no such file'],
    [['run', '-', '--lang', 'cobol'], 'The languages are runes, kreslo, cpu, azimuth'],
    [['run', '-', '--max-steps', '1.5'], 'Give a whole number'],
    [['run', '-', '--max-steps', '100000001'], 'goes up to 100,000,000'],
    [['frobnicate'], 'unknown command'],
  ])('exits 2 for %j', (args, message) => {
    expect(runebox(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('runebox', () => {
  it('has help and a version', () => {
    expect(runebox(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('serve') });
    expect(runebox(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  });

  it('starts without a token by saying how to get one and running an example in each language', () => {
    const { status, stdout } = runebox(['start']);
    expect(status).toBe(0);
    expect(stdout.split('\n\n')[0].split('\n')).toHaveLength(3);
    expect(stdout.match(/\w+(?= · halted)/g)).toEqual(['Runes', 'Kreslo', 'CPU', 'Azimuth', 'Brainfuck']);
  });

  it.each([
    [{}, /^DISCORD_TOKEN is not set\..*\n$/],
    [{ RUNEBOX_WORKERS: '1' }, /^The setting RUNEBOX_WORKERS must be a whole number from 2 to 256\.\n$/],
    [{ DISCORD_API_URL: 'http://127.0.0.1:1/v10' }, /^The setting DISCORD_API_URL must end in \/api\.\n$/],
  ])('refuses to serve with %j, in one line', (env, line) => {
    const { status, stderr } = runebox(['serve'], { env });
    expect(status).not.toBe(0);
    expect(stderr).toMatch(line);
  });
});
