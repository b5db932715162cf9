import { listed } from '../common/words.js';
import type { Request } from '../formats/request.js';
import { LANGUAGES } from '../machines/registry.js';
import { withoutComments } from '../machines/source.js';
import type { Limits } from './limits.js';
import { outcomeOf, parse } from './load.js';
import type { Outcome } from './outcome.js';

interface Conversion extends Outcome {
  readonly converted: { readonly form: string; readonly text: string };
}

/** Writes a program in the form `to`. With none named, takes the first form that really changes its notation. */
export function convert({ request, to }: { request: Request; to?: string }, limits: Limits): Conversion | Outcome {
  const parsed = parse(request, limits);
  if ('report' in parsed) return parsed;
  const { language, source } = request;
  const { name, forms } = LANGUAGES[language];
  const candidates = forms.filter((form) => to === undefined || form.name === to);
  if (candidates.length === 0) {
    const names = forms.map((form) => form.name);
    const hint = `It converts to ${listed(names, 'or')}.`;
    return outcomeOf(request, 'input-error', { code: 'unknown-form', message: `${name} has no ${to} form.`, hint });
  }
  const gist = (text: string): string =>
    withoutComments(text)
      .replace(/[\s;|]/g, '')
      .toLowerCase();
  const written = candidates.slice(0, 2).map((form) => ({ form: form.name, text: form.write(source) }));
  const converted = written.find(({ text }) => gist(text) !== gist(source)) ?? written[0];
  return { ...outcomeOf(request, 'halted'), converted };
}
