import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

// The targets are those of Electron 25, the oldest that the app runs on. A sandboxed preload script must be CommonJS.
const commonJs = {
  target: 'node18',
  externalizeDeps: false,
  rollupOptions: {
    external: ['@napi-rs/canvas', 'gl', 'webgpu'],
    output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name].cjs' },
  },
} as const;

export default defineConfig({
  main: { build: commonJs },
  preload: { build: commonJs },
  renderer: {
    plugins: [vue()],
    // The content security policy allows fonts and scripts only as files.
    build: { target: 'chrome114', minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  },
});
