import { SPELL_OUT } from '../../shorthand.js';
import { giveUp, type Line, not, placeOf, renamed, strictGuard, withInputRegisters } from './lines.js';

/** Azimuth has no output but Z. So a result is worked out in Z, and a row of results is written over the input list. */
function withResultInZ(lines: readonly Line[]): Line[] {
  const index = lines.findIndex(({ verb }) => verb === 'print');
  const { a, when } = lines[index];
  const copyToZ = (from: string): Line => ({ verb: 'set', name: 'z', a: from });
  if (index === lines.length - 1)
    return /[A-D]/.test(String(a))
      ? lines.with(index, copyToZ(String(a)))
      : renamed(lines.slice(0, -1), String(a), 'z');
  const isForEach = !when && lines.every(({ verb, name }) => verb !== 'goto' || name === 'lap');
  return isForEach && lines.some(({ op }) => op === '@') ? [...lines, copyToZ('B')] : giveUp();
}

export function toAzimuth(written: readonly Line[]): string {
  const lines = withResultInZ(withInputRegisters(written, false).lines);
  const isAtEnd = (label: string): boolean => placeOf(lines, label) === lines.length - 1;
  const card = ({ verb, name, a, op, b }: Line): string[] => {
    if (verb === 'label') return isAtEnd(name) ? [] : [`LABEL ${name[0]}`];
    if (verb === 'goto') return [isAtEnd(name) ? 'HALT' : `GOTO ${name[0]}`];
    if (verb === 'print') return [`B[i] <- ${a}`];
    return [op === '@' ? `${name} <- ${a}[${b}]` : `${name} <- ${a}${op ? ` ${op} ${b}` : ''}`];
  };
  const guard = (line: Line): string[] => {
    const when = strictGuard(line);
    if (!when) return [];
    const isMissing = when.sign === '<=' || when.sign === '>=';
    const { left, sign, right } = isMissing ? not(when) : when;
    return [`IF ${left} ${sign} ${right}`, ...(isMissing ? ['JUMP'] : [])];
  };
  return SPELL_OUT.azimuth(
    [...lines.flatMap((line) => [...guard(line), ...card(line)]), 'HALT'].join('; ').toUpperCase(),
  );
}
