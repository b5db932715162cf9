import { describe, expect, it } from 'vitest';
import { findLoop } from '../../src/inspect/loops.js';
import { seek } from '../../src/inspect/seek.js';
import { nextStop, normalStops } from '../../src/inspect/stops.js';
import { rowSummary, traceTable } from '../../src/render/trace.js';
import { replayOf, traceOf } from '../support/replay.js';

const replay = (language, source, input = '') => replayOf({ language, source, input });

describe('a trace', () => {
  it.each([
    [
      'runes',
      'get 100; plus 73; if 0; write 1; write $; read',
      [
        'get 100 at #1: W 0 → 100',
        'plus 73 at #2: W 100 → 173, flag unset → 0',
        'if 0 at #3: [0] is 0: skipped',
        'write $ at #5: printed 173',
        'read at #6: ✗ failed',
      ],
    ],
    [
      'kreslo',
      'pop; 7; dup; =D; in',
      [
        'pop at r1c1: stack empty: turned right',
        '7 at r2c1: pushed 7',
        'dup at r3c1: stack 7 → 7 7',
        '=D at r4c1: popped 7, D[0] 0 → 7',
        'in at r5c1: no input: turned right',
      ],
    ],
    [
      'cpu',
      'KAV RYA HAZ MZ',
      [
        'KAV at Z: A Z → V',
        'RYA at C: [Y] Z → V',
        'HAZ at F: A holds V, comparison = → <',
        'MZ at I: comparison is <: to Z',
        'KAV at Z: A stays V',
      ],
    ],
    [
      'azimuth',
      'INIT; A <- ARR 2; Z <- A; A[1] <- 7; HALT',
      [
        'INIT at r1c1: heading south',
        'A <- ARR 2 at r2c1: A is a new array of 2',
        'Z <- A at r3c1: Z shares the array in A',
        'A[1] <- 7 at r4c1: A[1] 0 → 7',
        'HALT at r5c1: printed 0 7, halted',
      ],
    ],
  ])('says what each %s step changed', (language, source, expected) => {
    expect(traceOf(replay(language, source), 5).map(rowSummary)).toEqual(expected);
  });

  it.each([
    ['runes', 'get 5; if $; write 1', 'if $ at #2: W points to [5], which is 0: skipped, halted'],
    ['runes', 'get 5; if; write 1', 'if at #2: W is 5: not skipped'],
    ['runes', 'get 42; if $$; write 1', 'if $$ at #2: $W points to W, which is 42: not skipped'],
    ['kreslo', '3 skip? end', 'skip? at r1c2: popped 3, skipped'],
    ['cpu', 'JB SAB', 'SAB at B: A holds Z, B holds A, comparison = → >'],
    ['cpu', 'F MC', 'MC at A: comparison is =: no jump'],
    ['azimuth', 'INIT; IF B > 4; HALT', 'IF B > 4 at r2c1: B is 0: skipped'],
  ])('says what the test in %s %j held', (language, source, expected) => {
    expect(rowSummary(traceOf(replay(language, source), 2)[1])).toBe(expected);
  });

  it('narrates the four phases of a CPU step', () => {
    expect(traceTable(traceOf(replay('cpu', 'KAH'), 1, true)).split('\n')).toEqual([
      '1 Z KAH',
      '  1 read: [Z] is K',
      '  2 parameters: [A] is A, [B] is H',
      '  3 move IP: Z → C',
      '  4 execute: A ← letter H',
      '    A Z → H',
    ]);
  });

  it('fits a narrow screen, even with huge numbers', () => {
    const rows = traceOf(replay('kreslo', 'in dup * dup out', '9'.repeat(100)), 5);
    expect(
      Math.max(
        ...traceTable(rows, 38)
          .split('\n')
          .map((line) => line.length),
      ),
    ).toBeLessThanOrEqual(38);
  });
});

describe('seeking', () => {
  it('shows a failure as soon as it is the next step', () => {
    const failing = replay('kreslo', '1 0 /');
    expect(seek(failing, 1)).toMatchObject({ isEnd: false, moment: { status: 'running' } });
    expect(seek(failing, 2)).toMatchObject({
      isEnd: true,
      moment: { fault: 'Division by zero.', focus: { name: 'r1c3' } },
    });
  });

  it('counts only the last ten million steps of a longer run', () => {
    const { moment } = seek(replayOf({ language: 'runes', source: 'lb gb' }, 30_000_000), 30_000_000);
    expect([moment.countedFrom, ...moment.heat]).toEqual([29_000_000, 500_000, 500_000, 0]);
  });
});

describe('stops', () => {
  it.each([
    ['runes', 'ab bc ic', { place: '3', watch: '$2' }, { place: '#3', watch: '[2]' }],
    ['kreslo', '4 =A 1 =D end', { place: '1, 5', watch: 'd[4]' }, { place: 'r1c5', watch: 'D[4]' }],
    ['cpu', 'RTA VA', { place: 'c', watch: 't' }, { place: 'C', watch: '[T]' }],
    ['azimuth', 'I; NA4; VBA; WB31; LS; H', { place: 's', watch: 'a[3]' }, { place: 'r5c1', watch: 'A[3]' }],
  ])('in %s are read as people write them, and are met', (language, source, typed, normal) => {
    const run = replay(language, source);
    expect(normalStops(run, typed)).toMatchObject(normal);
    expect(nextStop(run, 0, { place: normal.place })?.reason).toBe('place');
    expect(nextStop(run, 0, { watch: normal.watch })?.reason).toBe('watch');
    expect(() => normalStops(run, { place: '99,99' })).toThrow('is not a');
    expect(() => normalStops(run, { watch: '999' })).toThrow('is not a');
  });
});

describe('the never-halts proof', () => {
  it.each([
    ['runes', 'ihf ge', { from: 1, period: 2, printed: ['5'] }],
    ['runes', 'ic lb cb gb', { period: 768, printedBefore: 1, printed: [] }],
    ['kreslo', '5 ↓; . → dup out', { from: 4, period: 4, printed: ['5'] }],
    ['cpu', 'JA VA BZ', { from: 1, period: 78, printedCount: 26 }],
    ['azimuth', 'I; QLN16; LA; SNN1; YN0; GA; LB; GB', { from: 4_000_002, period: 2 }, 10_000_000],
    ['azimuth', 'I; LA; NB0; GA', { period: 3 }],
  ])('finds the loop of %s %j', (language, source, loop, stoppedAt = 1) => {
    expect(findLoop(replay(language, source), stoppedAt)).toMatchObject(loop);
  });

  it.each([
    ['a counter that only grows', 'kreslo', '+A'],
    ['a growing stack', 'kreslo', '1'],
    ['a growing D', 'kreslo', '+D'],
    ['arrays that will run out', 'azimuth', 'I; LA; NB1; GA'],
    ['an array that changes unseen', 'azimuth', 'I; NA1; LL; RXA0; AXX1; WA0X; VX0; GL'],
    ['calls that pile up', 'azimuth', 'I; FE JUMP CB CB'],
  ])('claims nothing for %s', (_, language, source) => {
    expect(findLoop(replay(language, source), 100)).toBeUndefined();
  });

  it('claims nothing while input is still being read', () => {
    expect(findLoop(replay('runes', 'h gb', '0 '.repeat(500)), 10)).toBeUndefined();
  });
});
