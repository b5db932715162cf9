// Runs before the page's script, which an old browser cannot even parse. It is built for such browsers, so it must
// import nothing. It shows one of the sentences in `index.html`, where the page would otherwise stay blank.

function hasLookbehind(): boolean {
  try {
    // biome-ignore lint/complexity/useRegexLiterals: as a literal, it would keep an old browser from parsing this file
    return new RegExp('(?<=a)b').test('ab');
  } catch {
    return false;
  }
}

function show(id: string): void {
  document.getElementById(id)?.removeAttribute('hidden');
}

// The newest features that the page uses.
const isNewEnough = hasLookbehind() && 'toSpliced' in Array.prototype && 'Segmenter' in Intl;

if (!isNewEnough) show('too-old');
// If the page's script has started, it has removed this sentence by the time of `load`, and nothing shows.
else addEventListener('load', () => show('not-started'));
