/** Something to be posted in a contest's channel that cannot be worked out from its state. */
export type Notice =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'scheduled' | 'asked' }
  | { readonly kind: 'extended'; readonly byMs: number }
  | { readonly kind: 'added' | 'changed' | 'dropped' | 'rejudged'; readonly titles: readonly string[] }
  | { readonly kind: 'answered'; readonly questionId: string }
  | { readonly kind: 'solutions'; readonly puzzleId: string };
