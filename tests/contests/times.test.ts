import { expect, it } from 'vitest';
import { parseDeadline, parseDuration, parseStart, showDuration } from '../../src/contests/times.js';

const NOW = Date.parse('2027-03-14T12:00:00Z');

it.each([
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
  ['in a week', '2027-03-21T12:00:00Z'],
  ['in 1h30', '2027-03-14T13:30:00Z'],
  ['Friday 18:00 Europe/Prague', '2027-03-19T17:00:00Z'],
  ['on fri at 18:00 UTC', '2027-03-19T18:00:00Z'],
  ['pátek 18:00 UTC', '2027-03-19T18:00:00Z'],
  ['Sunday 18:00 UTC', '2027-03-14T18:00:00Z'],
  ['Sunday 9:00 UTC', '2027-03-21T09:00:00Z'],
  ['Friday 24:00 UTC', '2027-03-20T00:00:00Z'],
  ['Friday midnight UTC', '2027-03-20T00:00:00Z'],
  ['tomorrow 8:00 Europe/Prague', '2027-03-15T07:00:00Z'],
  ['tomorrow noon Pacific/Auckland', '2027-03-15T23:00:00Z'],
  ['14. 3. 2027 18:00 Europe/Prague', '2027-03-14T17:00:00Z'],
  ['1.4.2027 v 18.00 hod. Europe/Bratislava', '2027-04-01T16:00:00Z'],
  ['02.04. 18:00 UTC', '2027-04-02T18:00:00Z'],
  ['5. 1. 8:00 UTC', '2028-01-05T08:00:00Z'],
  ['19. března 2027 18:00 UTC', '2027-03-19T18:00:00Z'],
  ['19. marca 18:00 UTC', '2027-03-19T18:00:00Z'],
  ['March 19th, 2027 18:00 UTC', '2027-03-19T18:00:00Z'],
  ['Friday 19 March 2027 at 18:00, Europe/Prague', '2027-03-19T17:00:00Z'],
])('reads the moment %j', (text, expected) => {
  expect(parseStart(text, NOW).at).toBe(Date.parse(expected));
  expect(parseDeadline(text, NOW).at).toBe(Date.parse(expected));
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
  ['18:00:00', 'needs its zone'],
  ['18:00 h', 'needs its zone'],
  ['18h30', 'not a time'],
  ['Friday 18:00', 'needs its zone'],
  ['next Friday 18:00 UTC', 'not a time'],
  ['Friday 18. 3. 2027 18:00 UTC', '18 March 2027 is a Thursday'],
  ['today 9:00 UTC', 'in the past'],
  ['13. 3. 18:00 UTC', 'in the past'],
  ['3. 14. 2027 18:00 UTC', 'does not exist'],
  ['in 1 month', 'months and years vary'],
])('refuses the moment %j', (text, message) => {
  expect(() => parseStart(text, NOW)).toThrow(message);
  expect(() => parseDeadline(text, NOW)).toThrow(message);
});

it('takes a day alone for its last minute in a deadline, and not in a start', () => {
  expect(parseDeadline('Friday Europe/Prague', NOW).local).toBe('Friday 19 March 2027 at 23:59, Europe/Prague');
  expect(() => parseDeadline('tomorrow', NOW)).toThrow('needs its zone');
  expect(() => parseStart('Friday Europe/Prague', NOW)).toThrow('needs a time');
});

it('starts now, but has no deadline now', () => {
  expect(parseStart('now', NOW).at).toBe(NOW);
  expect(() => parseDeadline('now', NOW)).toThrow('The deadline “now” is in the past');
});

it.each([
  ['1 hour 30 minutes', ['90m', '1h30m', '1,5 h', '1h30', '1 h 30', '1:30h', '1:30:00', '1 hour and 30 minutes']],
  ['1 hour 30 minutes', ['an hour and a half', 'one and a half hours', '1½ h', '1 1/2 hours', 'ninety minutes']],
  ['30 minutes', ['half an hour', 'a half-hour', '.5h', '1/2 h', '30 min.', '+30m', '30M']],
  ['45 minutes', ['three quarters of an hour', 'forty-five minutes', 'half an hour and a quarter of an hour']],
  ['1 hour', ['an hour', 'One Hour', ' 60  mins ']],
  ['1 minute 30 seconds', ['1m30', '90s']],
  ['7 days', ['1 week', 'a week', '1w', '1wk', 'for a week']],
  ['14 days', ['2w', 'two weeks', 'a fortnight', 'fourteen days']],
  ['2 days 3 hours', ['2 days, 3 hours', '2d3h', '2d,3h', '2 days, and 3 hours']],
  ['30 days', ['30d', '4 weeks 2 days']],
])('reads and shows %s', (shown, texts) => {
  for (const text of [...texts, shown]) expect(showDuration(parseDuration(text)), text).toBe(shown);
});

it.each([
  ['from a second to a year', ['90', '-5m', '0m', '53w', '1h90', '1d12', '1,000s', '1-2h', '1h-5m', '5ms', 'half', '']],
  ['months and years vary', ['1 month', '1mo', 'a month', '3 months 2 days', '1y']],
  ['hours, or minutes?', ['1:30', '18:00']],
])('refuses a length: %s', (reason, texts) => {
  for (const text of texts) expect(() => parseDuration(text), text).toThrow(reason);
});

it('states a clock time back, and takes the present minute for now', () => {
  expect(parseStart('00:30 Europe/Prague', NOW).local).toBe('Monday 15 March 2027 at 00:30, Europe/Prague');
  expect(parseStart('12:00 UTC', NOW + 20_000).at).toBe(NOW + 20_000);
});
