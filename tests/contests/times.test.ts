import { expect, it } from 'vitest';
import { parseDuration, parseStart } from '../../src/contests/times.js';

const NOW = Date.parse('2027-03-14T12:00:00Z');

it.each([
  ['now', '2027-03-14T12:00:00Z'],
  ['in 1h 30m', '2027-03-14T13:30:00Z'],
  ['10 minutes', '2027-03-14T12:10:00Z'],
  ['18:00 Europe/Prague', '2027-03-14T17:00:00Z'],
  ['2027-07-01 18:00 Europe/Prague', '2027-07-01T16:00:00Z'],
  ['2027-03-15T08:00Z', '2027-03-15T08:00:00Z'],
  ['2027-03-15 08:00 -03:30', '2027-03-15T11:30:00Z'],
  ['18:00 UTC+2', '2027-03-14T16:00:00Z'],
  ['09:00 UTC', '2027-03-15T09:00:00Z'],
  ['00:30 Europe/Prague', '2027-03-14T23:30:00Z'],
  ['00:30 Pacific/Auckland', '2027-03-15T11:30:00Z'],
  ['<t:1805112000:f>', '2027-03-15T12:00:00Z'],
])('reads the start %j', (text, expected) => {
  expect(parseStart(text, NOW).at).toBe(Date.parse(expected));
});

it.each([
  ['18:00', 'needs its zone'],
  ['2027-03-15 18:00', 'needs its zone'],
  ['18:00 IST', 'not a zone'],
  ['6:00 pm UTC', 'not a zone'],
  ['01/02/2027 18:00 UTC', 'not a time'],
  ['10', 'not a time'],
  ['2027-03-14 09:00 UTC', 'in the past'],
  ['2027-02-30 10:00 UTC', 'does not exist'],
  ['2027-03-28 02:30 Europe/Prague', 'does not exist'],
  ['2027-10-31 02:30 Europe/Prague', 'comes twice'],
  ['2072-03-14 18:00 UTC', 'more than a year'],
])('refuses the start %j', (text, message) => {
  expect(() => parseStart(text, NOW)).toThrow(message);
});

it('reads a duration only with its unit', () => {
  expect(['90m', '1h30m', '1,5 h'].map(parseDuration)).toEqual(Array(3).fill(5_400_000));
  for (const text of ['90', '1h30', '-5m', '0m', '3 months'])
    expect(() => parseDuration(text)).toThrow('not a length of time');
});

it('states a clock time back, and takes the present minute for now', () => {
  expect(parseStart('00:30 Europe/Prague', NOW).local).toBe('Monday 15 March 2027 at 00:30, Europe/Prague');
  expect(parseStart('12:00 UTC', NOW + 20_000).at).toBe(NOW + 20_000);
});
