import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Generous, because these only catch hangs: speed is measured by the benchmarks.
  test: { include: ['tests/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 },
});
