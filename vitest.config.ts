import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { jitFlags } from './src/cli/jit-flags';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 120_000,
    // The engine keeps no state in its modules, and loading it anew for each file would take most of the time.
    isolate: false,
    execArgv: [...jitFlags],
    maxWorkers: Math.min(availableParallelism(), 8),
  },
});
