import { expect, it } from 'vitest';
import { nextTime, parseSchedule, showSchedule } from '../../src/challenges/schedule.js';

const SUNDAY = Date.parse('2026-12-20T12:00Z');

function starts(period, text, from, count) {
  const schedule = parseSchedule(period, text, Date.parse(from));
  let at = Date.parse(from);
  return Array.from({ length: count }, () => {
    at = nextTime(schedule, at);
    return new Date(at).toISOString().slice(5, 16);
  });
}

it.each([
  ['daily', '18:00 Europe/Prague', 'every day at 18:00, Europe/Prague'],
  ['daily', ' at 7.05  UTC ', 'every day at 7:05, UTC'],
  ['daily', '0:00 +05:30', 'every day at 0:00, UTC+5:30'],
  ['weekly', 'Friday 18:00 Europe/Prague', 'every Friday at 18:00, Europe/Prague'],
  ['weekly', 'on Mondays at 9:00, America/New_York', 'every Monday at 9:00, America/New_York'],
  ['weekly', 'pátek 18:00 Europe/Prague', 'every Friday at 18:00, Europe/Prague'],
  ['weekly', '18:00 Europe/Prague', 'every Sunday at 18:00, Europe/Prague'],
  ['weekly', '8:00 Europe/Prague', 'every Monday at 8:00, Europe/Prague'],
])('%s at %s is %s', (period, text, shown) => {
  const schedule = parseSchedule(period, text, SUNDAY);
  expect([showSchedule(schedule), nextTime(schedule, SUNDAY) > SUNDAY]).toEqual([shown, true]);
});

it.each([
  ['daily', '18:00', 'needs its zone'],
  ['daily', '18:00 CET', 'not a zone'],
  ['daily', '6:00 pm Europe/Prague', 'not a zone'],
  ['daily', '25:00 UTC', 'not a time'],
  ['daily', 'in 10m', 'not a time'],
  ['daily', 'Friday 18:00 UTC', 'no day of the week'],
  ['weekly', 'someday 18:00 UTC', 'not a time'],
])('%s at %s is refused', (period, text, why) => {
  expect(() => parseSchedule(period, text, SUNDAY)).toThrow(why);
});

it('keeps its hour when the clocks change', () => {
  expect(starts('daily', '18:00 Europe/Prague', '2027-03-27T00:00Z', 2)).toEqual(['03-27T17:00', '03-28T16:00']);
  expect(starts('weekly', 'Friday 18:00 Europe/Prague', '2027-10-25T00:00Z', 2)).toEqual([
    '10-29T16:00',
    '11-05T17:00',
  ]);
});

it('comes once on a day whose clocks skip its time or show it twice', () => {
  expect(starts('daily', '2:30 Europe/Prague', '2027-03-27T12:00Z', 2)).toEqual(['03-28T01:30', '03-29T00:30']);
  expect(starts('daily', '2:30 Europe/Prague', '2027-10-30T12:00Z', 2)).toEqual(['10-31T00:30', '11-01T01:30']);
  expect(starts('daily', '0:30 America/Santiago', '2027-09-04T12:00Z', 2)).toEqual(['09-05T04:30', '09-06T03:30']);
});
