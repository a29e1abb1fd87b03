import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  globalSetup: './tests/browser/setup.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // Generous, so that a slow machine passes too; no test measures time.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: { colorScheme: 'light', launchOptions: { executablePath: process.env.AWAIT_LAB_CHROMIUM } },
});
