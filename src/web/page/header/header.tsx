import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LanguageId } from '../../../machines/contract.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { draftInLanguage } from '../work/choose.js';
import type { Draft } from '../work/draft.js';
import { Library } from './library.js';
import { Sharing } from './sharing.js';

/** Put in by `scripts/bundle-site.js`. */
declare const ICON_FILE: string;

interface Props {
  readonly draft: Draft | undefined;
  open(draft: Draft): void;
}

export function Header({ draft, open }: Props): JSX.Element {
  const [isBrowsing, setBrowsing] = useState(false);
  return (
    <header>
      <h1>
        <img src={ICON_FILE} alt="" width="28" height="28" />
        <span>Runebox</span>
      </h1>
      {draft && (
        <>
          <select
            aria-label="Language"
            value={draft.language}
            onChange={({ currentTarget }) => open(draftInLanguage(currentTarget.value as LanguageId, draft))}
          >
            {Object.values(LANGUAGES).map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
          <button type="button" onClick={() => setBrowsing(true)}>
            Library
          </button>
          <Sharing draft={draft} open={open} />
          {isBrowsing && <Library current={draft} open={open} close={() => setBrowsing(false)} />}
        </>
      )}
    </header>
  );
}
