import { defineConfig } from '@playwright/test';

// Every test runs in Chromium. One tagged @electron runs in Electron too, and one tagged @desktop only there.
export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '**/*.spec.ts',
  // Software WebGL and the layout each use every core already.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'chromium', grepInvert: /@desktop/ },
    { name: 'electron', grep: /@electron|@desktop/ },
  ],
});
