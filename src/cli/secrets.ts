/** Takes the token and any password out of a text. An error from elsewhere may quote what it was given. */
export function withoutSecrets(text: string, token = ''): string {
  const bare = token.replace(/^Bot\s+/i, '');
  return (bare ? text.replaceAll(bare, '…') : text)
    .replace(/[^\s:]*:\S*@/g, '…@')
    .replace(/\b(password|pwd)\s*=\s*(?:'[^']*'|\S+)/gi, '$1=…');
}
