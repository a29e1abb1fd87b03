import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { v8Flags } from './src/cli/v8-flags';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 120_000,
    // The engine keeps no state in its modules, and loading it anew for each file would take most of the time.
    isolate: false,
    execArgv: [...v8Flags],
    maxWorkers: Math.min(availableParallelism(), 8),
  },
});
