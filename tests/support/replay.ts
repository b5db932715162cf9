import { Timeline } from '../../src/inspect/timeline.js';
import { traceUntil } from '../../src/inspect/trace.js';
import { LANGUAGES } from '../../src/machines/registry.js';

/** A replay and its timeline in one. */
export function replayOf({ language, source, input = '' }, maxSteps = 10_000_000, defaultOutput = 10_000) {
  const program = LANGUAGES[language].parse(source);
  const replay = {
    maxSteps,
    probe: program.probe,
    start: (maxOutput = defaultOutput) => program.start(input, maxOutput),
  };
  return Object.assign(new Timeline(replay), replay);
}

export function traceOf(replay, last, withPhases = false) {
  return traceUntil(replay, replay.start(), last, withPhases);
}

/** Every value that panels show, by name. A list is an array. */
export function valuesIn(panels) {
  const values = {};
  for (const panel of panels) {
    if (panel.kind === 'sequence')
      values[panel.title] = Array.from({ length: panel.length }, (_, index) => panel.at(index).value);
    if (panel.kind === 'tape') {
      values.pointer = String(panel.pointer);
      for (let address = 0; address < 40; address++) values[`[${address}]`] = String(panel.at(address));
      continue;
    }
    for (const { name, value } of panel.entries ?? panel.cells ?? []) values[name] = value;
  }
  return values;
}
