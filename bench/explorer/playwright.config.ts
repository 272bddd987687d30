import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.bench.ts',
  outputDir: '../../test-results/bench',
  workers: 1,
  timeout: 30 * 60_000,
  expect: { timeout: 15 * 60_000 },
  reporter: 'list',
  projects: [{ name: 'chromium' }],
});
