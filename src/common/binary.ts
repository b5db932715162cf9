/** Finds the system loader's error among an error's causes. Having one means that the binary exists but is unusable. */
function loaderError(error: unknown): Error | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && error.code === 'ERR_DLOPEN_FAILED' ? error : loaderError(error.cause);
}

/** Why a package with native code did not load, and the fix. npm installs its binary as an optional package. */
export function explainBinary(name: string, platform: string, error: unknown): string {
  const refused = loaderError(error)?.message.split('\n')[0];
  const cause = refused ? `does not load (${refused})` : 'is not installed';
  return `The binary of ${name} for ${platform} ${cause}. Run "npm ci --include=optional" on this machine.`;
}
