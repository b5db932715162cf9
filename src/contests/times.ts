/** Lengths of time and moments, as people write them. What could mean two things is refused, with the reason. */
import { DateTime, Duration, FixedOffsetZone, IANAZone, Info, type Zone } from 'luxon';
import { reject } from '../common/problem.js';
import { quoted } from '../common/words.js';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
const YEAR_MS = 366 * DAY_MS;

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^fortnights?$/, 14 * DAY_MS],
  [/^w(?:eeks?|ks?)?$/, 7 * DAY_MS],
  [/^d(?:ays?)?$/, DAY_MS],
  [/^h(?:ours?|rs?|od)?$/, HOUR_MS],
  [/^m(?:in(?:ute)?s?)?$/, MINUTE_MS],
  [/^s(?:ec(?:ond)?s?)?$/, 1000],
];
const SMALL =
  `one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
  eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const NUMBER_WORD = new RegExp(
  `\\b(?:(${TENS.join('|')})(?:[ -](${SMALL.slice(0, 9).join('|')}))?|(${SMALL.join('|')}))\\b`,
  'g',
);
/** Three decimals are refused, as `1,000` is also a thousand. */
const AMOUNT = /(\d+(?:[.,]\d{1,2})?|\.\d{1,2})[ -]?([a-z]+)\.?(?:,? and |, ?| ?[&+] ?| )?/g;

/** Rewrites words and fractions, so that only numbers and units are left: `an hour and a half` → `1 hour 0.5 hour`. */
function inFigures(text: string): string {
  return text
    .replace(NUMBER_WORD, (_, tens?: string, ones?: string, small?: string) =>
      String((tens ? 20 + 10 * TENS.indexOf(tens) : 0) + SMALL.indexOf(ones ?? small ?? '') + 1),
    )
    .replace(/\b3[ -]quarters\b|\b3\/4\b/g, '¾')
    .replace(/\b(?:(?:a|1)[ -])?quarter\b|\b1\/4\b/g, '¼')
    .replace(/\b(?:(?:a|1)[ -])?half\b|\b1\/2\b/g, '½')
    .replace(/([a-z]+) and ([¼½¾])$/, '$1 $2 $1')
    .replace(
      /(?:(\d+)(?: and | )?)?([¼½¾])(?: of)?(?: an?\b)?/g,
      (_, whole: string | undefined, part: string) => `${Number(whole ?? 0) + ('¼½¾'.indexOf(part) + 1) / 4}`,
    )
    .replace(/\ban? /g, '1 ')
    .replace(/^(\d+):([0-5]\d):([0-5]\d)$/, '$1h $2m $3s')
    .replace(/(?<![\d:.,])(\d+):([0-5]\d) ?h(?:ours?|rs?|od)?$/, '$1h $2m')
    .replace(/(?<![\d.]|\d,)(\d+ ?h(?:ours?|rs?|od)? ?[0-5]?\d)$/, '$1m')
    .replace(/(?<![\d.]|\d,)(\d+ ?m(?:in(?:ute)?s?)? ?[0-5]?\d)$/, '$1s');
}

function readDuration(typed: string): number | undefined {
  const text = inFigures(typed.toLowerCase().trim().replace(/\s+/g, ' '));
  const parts = [...text.matchAll(AMOUNT)];
  if (parts.length === 0 || text.replace(AMOUNT, '') !== '') return undefined;
  let ms = 0;
  for (const [, amount, word] of parts) {
    if (/^(?:mos?|mths?|months?|y|yrs?|years?)$/.test(word)) {
      reject('bad-duration', `${quoted(typed)} is not a length of time that I can be sure of: months and years vary.`, {
        hint: 'Give it in days or weeks, as in 30 days.',
      });
    }
    const unit = UNITS.find(([name]) => name.test(word));
    if (!unit) return undefined;
    ms += Number(amount.replace(',', '.')) * unit[1];
  }
  return Math.round(ms);
}

/** Milliseconds, from text such as `90m`, `1h30`, `two weeks` or `an hour and a half`. */
export function parseDuration(text: string): number {
  const ms = readDuration(text.replace(/^\s*(?:for |by |\+)/i, ''));
  if (ms !== undefined && ms >= 1000 && ms <= YEAR_MS) return ms;
  const clock = /^(\d{1,3}):([0-5]\d)$/.exec(text.trim());
  if (clock) {
    const [first, second] = clock.slice(1).map(Number);
    reject('bad-duration', `${quoted(text)} is not a length of time that I can be sure of: hours, or minutes?`, {
      hint: `Write ${first}h ${second}m, or ${first}m ${second}s.`,
    });
  }
  return reject('bad-duration', `${quoted(text)} is not a length of time from a second to a year.`, {
    hint: 'Give its unit, as in 90m, 1h 30m, 3 days or 1 week.',
  });
}

/** Such as `30 days` or `1 hour 30 minutes`, which {@link parseDuration} reads back. */
export function showDuration(ms: number): string {
  const parts = Duration.fromMillis(Math.round(ms / 1000) * 1000).shiftTo('days', 'hours', 'minutes', 'seconds');
  const shown = Object.entries(parts.toObject())
    .filter(([, count]) => count !== 0)
    .map(([units, count]) => `${count} ${count === 1 ? units.slice(0, -1) : units}`);
  return shown.join(' ') || '0 seconds';
}

export interface Start {
  readonly at: number;
  /** For a clock time: the day and time that it was taken for, in its own zone. */
  readonly local?: string;
}

interface Purpose {
  readonly hint: string;
  /** The time of a day that is given without one. */
  readonly usualTime?: string;
  /** The latest moment that counts as past. */
  readonly past: number;
}

const START_HINT = 'Write it as "in 10m", "18:00 Europe/Prague" or "2027-03-14 18:00 +01:00".';
const DEADLINE_HINT = 'Write the deadline as "Friday 18:00 Europe/Prague" or "14. 3. 2027 18:00 Europe/Prague".';

/** A moment that is not in the past. A clock time needs its zone, because the bot cannot know the writer's. */
export function parseStart(text: string, now: number): Start {
  const past = now - MINUTE_MS;
  const { at, local } = readMoment(text.trim(), now, { hint: START_HINT, past });
  if (at <= past)
    reject('bad-time', `${quoted(text.trim())} is in the past.`, { hint: 'Leave the time out to start now.' });
  // Whoever types the present minute means now.
  return { at: Math.max(at, now), local };
}

/** A moment that is still to come. A day without a time means 23:59 on it. */
export function parseDeadline(text: string, now: number): Start {
  const deadline = readMoment(text.trim(), now, { hint: DEADLINE_HINT, usualTime: '23:59', past: now });
  if (deadline.at <= now) {
    reject('bad-time', `The deadline ${quoted(text.trim())} is in the past.`, {
      hint: 'Give one that is still to come.',
    });
  }
  return deadline;
}

function readMoment(text: string, now: number, purpose: Purpose): Start {
  // Without "in", 18:00:00 and 18h30 are clock times.
  const isClock = /^\d+(?::|h ?\d+$)/i.test(text);
  const relative = /^now$/i.test(text) ? 0 : isClock ? undefined : readDuration(text.replace(/^(?:in |\+)/i, ''));
  const stamp = /^<t:(\d{1,11})(?::\w)?>$/.exec(text)?.[1];
  const clock = relative === undefined && !stamp ? readClockTime(text, now, purpose) : undefined;
  const at = clock?.toMillis() ?? (stamp ? Number(stamp) * 1000 : now + (relative ?? 0));
  if (at > now + YEAR_MS) reject('bad-time', `${quoted(text)} is more than a year away.`);
  return { at, local: clock?.toFormat("cccc d LLLL yyyy 'at' HH:mm, z", { locale: 'en' }) };
}

export function readZone(name: string, hint = START_HINT): Zone {
  if (name === '') reject('bad-time', 'That time needs its zone, as I cannot know yours.', { hint });
  const offset = /^(?:z|(?:utc|gmt)? ?(?:([+-])([01]?\d)(?::?([0-5]\d))?)?)$/i.exec(name);
  if (offset)
    return FixedOffsetZone.instance(
      (offset[1] === '-' ? -1 : 1) * (Number(offset[2] ?? 0) * 60 + Number(offset[3] ?? 0)),
    );
  // Abbreviations are refused: IST is three zones, and people write CET in summer.
  if (name.includes('/') && IANAZone.isValidZone(name)) return IANAZone.create(name);
  return reject('bad-time', `${quoted(name)} is not a zone that I can be sure of.`, {
    hint: /^[ap]\.?m\b/i.test(name) ? `Use the 24-hour clock. ${hint}` : hint,
  });
}

const folded = (word: string): string => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const DAYS_AHEAD = [
  ['today', 'tonight', 'dnes'],
  ['tomorrow', 'zitra', 'zajtra'],
];

/** The number of a month or weekday, from its English, Czech or Slovak name. An English one may be cut short. */
function numberOf(word: string, names: typeof Info.weekdays): number | undefined {
  const typed = folded(word);
  const found = ['en', 'cs', 'sk'].map((locale) =>
    names('long', { locale })
      .map(folded)
      .findIndex((name) => name === typed || (locale === 'en' && typed.length > 2 && name.startsWith(typed))),
  );
  return found.map((index) => index + 1).find(Boolean);
}

export const weekdayOf = (word: string): number | undefined => numberOf(word, Info.weekdays.bind(Info));
const monthOf = (word: string): number | undefined => Number(word) || numberOf(word, Info.monthsFormat.bind(Info));

/** Dates with slashes are left out, as 1/2 is January to some and February to others. */
const DATES = [
  /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)(?:T(?=\d)|\b)/i,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)(?:\. ?(?<year>\d{4})\b|\.)/,
  /^(?<day>\d\d?)(?:\.|st|nd|rd|th)? ?(?<month>\p{L}{3,})\.?(?:,? (?<year>\d{4})\b)?/iu,
  /^(?<month>\p{L}{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?(?![\d:.])(?:,? (?<year>\d{4})\b)?/iu,
];

interface Day {
  readonly ahead?: number;
  readonly weekday?: number;
  readonly date?: { readonly year?: number; readonly month?: number; readonly day: number };
}

/** Splits off what names a day: a word for it, a date, or both. */
function readDay(text: string): [Day, string] {
  const [opening = '', word = ''] = /^(?:(?:on|this) )?(\p{L}+)\.?,? ?/iu.exec(text) ?? [];
  const index = DAYS_AHEAD.findIndex((words) => words.includes(folded(word)));
  const named = { ahead: index < 0 ? undefined : index, weekday: word ? weekdayOf(word) : undefined };
  const rest = index >= 0 || named.weekday ? text.slice(opening.length) : text;
  for (const pattern of DATES) {
    const match = pattern.exec(rest);
    const { year, month: name, day } = match?.groups ?? {};
    const month = name && monthOf(name);
    if (!match || !month) continue;
    const date = { year: year ? Number(year) : undefined, month, day: Number(day) };
    return [{ ...named, date }, rest.slice(match[0].length)];
  }
  return [named, rest];
}

/** The days that may be meant, soonest first. */
function daysMeant({ ahead, weekday, date }: Day, today: DateTime): NonNullable<Day['date']>[] {
  if (date) return (date.year ? [date.year] : [today.year, today.year + 1]).map((year) => ({ ...date, year }));
  if (ahead !== undefined) return [today.plus({ days: ahead })];
  const first = weekday ? (weekday - today.weekday + 7) % 7 : 0;
  return [first, first + (weekday ? 7 : 1)].map((days) => today.plus({ days }));
}

const TIME = /^(\d\d?)[:.](\d\d)(?::(\d\d)(?:\.\d+)?)?(?: ?h(?:od)?\b\.?)?,? ?(.*)$/i;

/** What is left out of the date makes it the next time that the zone's clocks show this. */
function readClockTime(text: string, now: number, { hint, usualTime, past }: Purpose): DateTime {
  const [meant, afterDay] = readDay(text.replace(/\s+/g, ' '));
  const rest = afterDay
    .replace(/^,? ?(?:(?:at|ve?|o) )?/i, '')
    .replace(/^noon\b/i, '12:00')
    .replace(/^midnight\b/i, '24:00');
  const hasDay = Object.values(meant).some((part) => part !== undefined);
  const match = TIME.exec(hasDay && usualTime && !/^\d/.test(rest) ? `${usualTime} ${rest}` : rest);
  if (!match)
    reject('bad-time', `${quoted(text)} ${hasDay ? 'needs a time such as 18:00' : 'is not a time'}.`, { hint });
  const zone = readZone(match[4], hint);
  const [hour, minute, second] = match.slice(1, 4).map((part) => Number(part ?? 0));
  const today = DateTime.fromMillis(now, { zone });
  const times = daysMeant(meant, today).map(({ year, month, day }) =>
    DateTime.fromObject({ year, month, day, hour, minute, second }, { zone }),
  );
  // A date just gone is a slip, and does not mean next year.
  const earliest = meant.date ? now - 30 * DAY_MS : past;
  const time = times.find((one) => one.toMillis() > earliest) ?? times[0];
  if (!time.isValid || time.hour !== hour % 24) reject('bad-time', `${quoted(text)} does not exist.`, { hint });
  const day = hour === 24 ? time.minus({ days: 1 }) : time;
  const isAnotherDay = meant.ahead !== undefined && !day.hasSame(today.plus({ days: meant.ahead }), 'day');
  if (isAnotherDay || (meant.weekday && meant.weekday !== day.weekday)) {
    const date = day.toFormat("d LLLL yyyy 'is a' cccc", { locale: 'en' });
    reject('bad-time', `${quoted(text)} names two different days: ${date}.`);
  }
  if (time.getPossibleOffsets().length > 1) {
    reject('bad-time', `${quoted(text)} comes twice, as the clocks go back.`, {
      hint: 'Give an offset such as +01:00.',
    });
  }
  return time;
}
