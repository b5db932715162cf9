import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const ON_POSTGRES = [
  'tests/{store,contests,challenges,postgres,discord/contests,discord/challenges,discord/privacy,discord/puzzles}/**/*.test.ts',
];

/** These start the bot's own process again and again, which takes a fifth of all the tests' time. */
const PROCESSES = ['tests/discord/bot.test.ts', 'tests/cli/{doctor,binaries}.test.ts'];

function suiteFor(mode: string) {
  // Each of these files has a browser, which keeps a core busy.
  if (mode === 'web') return { include: ['tests/web/**/*.test.ts'], maxWorkers: Math.min(4, availableParallelism()) };
  // These install and build a checkout of their own.
  if (mode === 'hosts') return { include: ['tests/hosts/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 };
  if (mode === 'processes') return { include: PROCESSES };
  if (process.env.TEST_POSTGRES_URL) return { include: ON_POSTGRES };
  return { include: ['tests/**/*.test.ts'], exclude: ['tests/{hosts,postgres,web}/**', ...PROCESSES] };
}

export default defineConfig(({ mode }) => ({
  // Tests name the source and run its build. Vitest's own transform makes the hot loops some twenty times slower.
  // The workbench's build is a bundle, so its tests do run its source.
  resolve: {
    alias: [{ find: /^(?:\.\.\/)+src\/(?!web\/)/, replacement: fileURLToPath(new URL('dist/', import.meta.url)) }],
  },
  test: {
    server: { deps: { external: [/\/dist\//] } },
    // A worker keeps its modules from one file to the next: loading the bot anew costs each file over a second.
    isolate: false,
    setupFiles: ['tests/support/setup.ts'],
    // Generous, because these only catch hangs: speed is measured by the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    // Many tests spend their time waiting for another process, so even two cores can take three.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    ...suiteFor(mode),
  },
}));
