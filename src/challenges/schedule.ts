import { DateTime, Info } from 'luxon';
import { reject } from '../common/problem.js';
import { quoted } from '../common/words.js';
import { readZone, weekdayOf } from '../contests/times.js';
import type { Schedule } from '../formats/challenge.js';

export type Period = 'daily' | 'weekly';

const EXAMPLES = { daily: '18:00 Europe/Prague', weekly: 'Friday 18:00 Europe/Prague' };
const WRITTEN = /^(?:(?:on|every) )?(?:(?!at )(\p{L}+),? )?(?:at )?([01]?\d|2[0-3])[:.]([0-5]\d)(?!\d),? ?(.*)$/iu;

/** A weekly one that names no day takes the day on which the zone's clocks next show its time. */
export function parseSchedule(period: Period, typed: string | null, now: number): Schedule {
  const hint = `Give it in the option at, as in "${EXAMPLES[period]}".`;
  if (typed === null) reject('bad-time', 'A repeating challenge needs a time and its zone.', { hint });
  const [isRead, day, hour, minute, zone] = WRITTEN.exec(typed.trim().replace(/\s+/g, ' ')) ?? [];
  const weekday = day ? (weekdayOf(day) ?? weekdayOf(day.replace(/s$/i, ''))) : undefined;
  if (!isRead || (day && !weekday)) reject('bad-time', `${quoted(typed)} is not a time to repeat at.`, { hint });
  if (weekday && period === 'daily')
    reject('bad-time', 'A daily challenge has no day of the week.', { hint: 'Leave the day out, or choose weekly.' });
  const daily = { hour: Number(hour), minute: Number(minute), zone: readZone(zone, hint).name };
  if (period === 'daily') return daily;
  return { ...daily, weekday: weekday ?? DateTime.fromMillis(nextTime(daily, now), { zone: daily.zone }).weekday };
}

/**
 * The first start that is later than `after`. When the clocks skip 02:30, that day's is at 03:30. When they show it
 * twice, it is the first.
 */
export function nextTime({ weekday, hour, minute, zone }: Schedule, after: number): number {
  for (let day = DateTime.fromMillis(after, { zone }).startOf('day'); ; day = day.plus({ days: 1 })) {
    const at = Math.min(...day.set({ hour, minute }).getPossibleOffsets().map(Number));
    if (at > after && (weekday ?? day.weekday) === day.weekday) return at;
  }
}

/** For example `every Friday at 18:00, Europe/Prague`. */
export function showSchedule({ weekday, hour, minute, zone }: Schedule): string {
  const day = weekday ? Info.weekdays('long', { locale: 'en' })[weekday - 1] : 'day';
  return `every ${day} at ${hour}:${String(minute).padStart(2, '0')}, ${zone}`;
}
