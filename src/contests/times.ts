import { DateTime, FixedOffsetZone, IANAZone, type Zone } from 'luxon';
import { reject } from '../common/problem.js';
import { quoted } from '../common/words.js';

const UNIT_MS: Readonly<Record<string, number>> = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 };
const AMOUNT = /(\d+(?:[.,]\d{1,2})?) *(d(?:ays?)?|h(?:ours?|rs?)?|m(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)(?![a-z])/gi;
const YEAR_MS = 366 * UNIT_MS.d;
const TIME_HINT = 'Write it as "in 10m", "18:00 Europe/Prague" or "2027-03-14 18:00 +01:00".';

function readDuration(text: string): number | undefined {
  const parts = [...text.matchAll(AMOUNT)];
  if (parts.length === 0 || text.replace(AMOUNT, '').trim() !== '') return undefined;
  return Math.round(
    parts.reduce((sum, [, amount, unit]) => sum + Number(amount.replace(',', '.')) * UNIT_MS[unit[0].toLowerCase()], 0),
  );
}

/** Milliseconds, from text such as `90m` or `1h 30m`. */
export function parseDuration(text: string): number {
  const ms = readDuration(text);
  if (ms !== undefined && ms >= 1000 && ms <= YEAR_MS) return ms;
  return reject('bad-duration', `${quoted(text)} is not a length of time from a second to a year.`, {
    hint: 'Give its unit, as in 90m or 1h 30m.',
  });
}

export interface Start {
  readonly at: number;
  /** For a clock time: the day and time that it was taken for, in its own zone. */
  readonly local?: string;
}

/** A moment that is not in the past. A clock time needs its zone, because the bot cannot know the writer's. */
export function parseStart(typed: string, now: number): Start {
  const text = typed.trim();
  const relative = /^now$/i.test(text) ? 0 : readDuration(text.replace(/^(?:in |\+)/i, ''));
  const stamp = /^<t:(\d{1,11})(?::\w)?>$/.exec(text)?.[1];
  const clock = relative === undefined && !stamp ? readClockTime(text, now) : undefined;
  const at = clock?.toMillis() ?? (stamp ? Number(stamp) * 1000 : now + (relative ?? 0));
  if (at <= now - UNIT_MS.m)
    reject('bad-time', `${quoted(text)} is in the past.`, { hint: 'Leave the time out to start now.' });
  if (at > now + YEAR_MS) reject('bad-time', `${quoted(text)} is more than a year away.`);
  const local = clock?.toFormat("cccc d LLLL yyyy 'at' HH:mm, z", { locale: 'en' });
  // Whoever types the present minute means now.
  return { at: Math.max(at, now), local };
}

function readZone(name: string): Zone {
  if (name === '') reject('bad-time', 'That time needs its zone, as I cannot know yours.', { hint: TIME_HINT });
  const offset = /^(?:z|(?:utc|gmt)? ?(?:([+-])([01]?\d)(?::?([0-5]\d))?)?)$/i.exec(name);
  if (offset)
    return FixedOffsetZone.instance(
      (offset[1] === '-' ? -1 : 1) * (Number(offset[2] ?? 0) * 60 + Number(offset[3] ?? 0)),
    );
  // Abbreviations are refused: IST is three zones, and people write CET in summer.
  if (name.includes('/') && IANAZone.isValidZone(name)) return IANAZone.create(name);
  return reject('bad-time', `${quoted(name)} is not a zone that I can be sure of.`, { hint: TIME_HINT });
}

/** With no date, it is the next time that the zone's clocks show this. */
function readClockTime(text: string, now: number): DateTime {
  const match = /^(?:(\d{4})-(\d\d)-(\d\d)[T ]+)?(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? *(.*)$/i.exec(text);
  if (!match) reject('bad-time', `${quoted(text)} is not a time.`, { hint: TIME_HINT });
  const zone = readZone(match[7]);
  const [year, month, day, hour, minute, second = 0] = match
    .slice(1, 7)
    .map((part) => (part ? Number(part) : undefined));
  const on = (date: { year?: number; month?: number; day?: number }): DateTime =>
    DateTime.fromObject({ year: date.year, month: date.month, day: date.day, hour, minute, second }, { zone });
  const today = DateTime.fromMillis(now, { zone });
  const isOver = on(today).toMillis() <= now - UNIT_MS.m;
  const time = on(year === undefined ? today.plus({ days: Number(isOver) }) : { year, month, day });
  if (!time.isValid || time.hour !== hour) reject('bad-time', `${quoted(text)} does not exist.`, { hint: TIME_HINT });
  if (time.getPossibleOffsets().length > 1) {
    reject('bad-time', `${quoted(text)} comes twice, as the clocks go back.`, {
      hint: 'Give an offset such as +01:00.',
    });
  }
  return time;
}
