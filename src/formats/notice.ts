/** Something to be posted in a contest's channel that cannot be worked out from its state. */
export type Notice =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'scheduled' | 'asked' | 'reopened' }
  | { readonly kind: 'extra-time'; readonly teamId: string; readonly until: number | null }
  | { readonly kind: 'extended'; readonly byMs: number }
  | { readonly kind: 'added' | 'changed' | 'dropped' | 'rejudged'; readonly titles: readonly string[] }
  | { readonly kind: 'answered'; readonly questionId: string }
  | { readonly kind: 'solutions'; readonly puzzleId: string; readonly isCorrection?: boolean };
