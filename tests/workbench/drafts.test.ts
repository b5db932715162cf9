import { afterAll, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { courseFor } from '../../src/package/course.js';
import { loadExamples } from '../../src/package/examples.js';

const lessons = courseFor('kreslo');
vi.stubGlobal('BUNDLED_CONTENT', { examples: loadExamples(), lessons, puzzles: [] });
const drafts = await import('../../src/web/page/drafts.js');

/** As in a browser, the keys are its own properties. */
class Storage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
}

const newTab = () => vi.stubGlobal('sessionStorage', new Storage());
const draftWith = (source) => drafts.draftOf({ language: 'kreslo', source, input: '' }, 'Mine');

beforeEach(() => {
  vi.stubGlobal('localStorage', new Storage());
  newTab();
});
afterAll(() => vi.unstubAllGlobals());

it('a tab reopens its own draft, and a new tab the latest', () => {
  const [first, second] = ['1 end', '2 end'].map(draftWith);
  const now = vi.spyOn(Date, 'now').mockReturnValue(1);
  onTestFinished(() => now.mockRestore());
  drafts.storeDraft(first);
  const firstTab = sessionStorage;
  newTab();
  now.mockReturnValue(2);
  drafts.storeDraft(second);
  newTab();
  expect(drafts.lastDraft().source).toBe('2 end');
  vi.stubGlobal('sessionStorage', firstTab);
  expect(drafts.lastDraft().source).toBe('1 end');
});

it('opening a program again finds its draft, and another program replaces none', () => {
  const draft = draftWith('1\r\nend');
  drafts.storeDraft(draft);
  drafts.storeDraft(draftWith('2 end'));
  expect([draftWith('1\nend').id, drafts.storedDrafts().length]).toEqual([draft.id, 2]);
  drafts.deleteDraft(draft);
  expect(drafts.storedDrafts().map(({ source }) => source)).toEqual(['2 end']);
});

it("a lesson opens with its starting code, then with one's own", () => {
  const [{ puzzle, start }] = lessons;
  const draft = drafts.draftForExercise(puzzle, 'kreslo');
  drafts.storeDraft({ ...draft, source: 'mine' });
  expect([draft.source, drafts.draftForExercise(puzzle, 'kreslo').source]).toEqual([start, 'mine']);
  expect(drafts.draftInLanguage('kreslo').source).toBe(
    loadExamples().find(({ name }) => name === 'hello.kreslo').source,
  );
});

it('a draft of version 1 opens, beside damaged ones', () => {
  const breakpoints = { lines: [2], squares: [] };
  const saved = {
    id: 'a',
    title: 'T',
    language: 'runes',
    source: 'il',
    input: '4',
    breakpoints,
    isText: false,
    savedAt: 5,
  };
  localStorage.setItem('runebox.1.draft.a', JSON.stringify(saved));
  localStorage.setItem('runebox.1.draft.b', '{"id":');
  localStorage.setItem('runebox.1.draft.c', JSON.stringify({ ...saved, language: 'cobol' }));
  expect(drafts.storedDrafts()).toEqual([saved]);
});

it('storage that is full says so', () => {
  vi.spyOn(localStorage, 'setItem').mockImplementation(() => {
    throw new Error('QuotaExceededError');
  });
  expect(drafts.storeDraft(draftWith('1 end'))).toBe(false);
});
