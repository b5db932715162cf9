import { counted } from '../../common/words.js';
import type { StoredSubmission } from '../../store/submissions.js';

/** How a submission did, in a few words. */
export function resultOf({
  void_reason,
  status,
  is_rejected,
  share,
  passed,
  total,
  size,
  steps,
}: StoredSubmission): string {
  if (void_reason)
    return void_reason === 'erased' ? 'lapsed: erased, and the tests have changed' : 'voided by an organiser';
  if (status !== 'judged')
    return status === 'pending'
      ? 'being judged'
      : is_rejected
        ? "not judged, the puzzle's fault"
        : 'not judged, our fault: send it again';
  if (passed === null) return 'erased before it was judged';
  if (is_rejected) return 'not run';
  return size === null
    ? `${passed} of ${total} tests${share ? '' : ', no points'}`
    : `accepted, size ${size}, ${steps} steps`;
}

export function lapsedText(count: number): string {
  const [verb, whom] = count === 1 ? ['counts', 'it'] : ['count', 'them'];
  return `⚠️ ${counted(count, 'erased submission')} no longer ${verb}: after \`/forget\` the new tests cannot be run on ${whom}.`;
}
