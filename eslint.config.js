import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/ that each folder may import; see docs/architecture.md. */
const MAY_IMPORT = {
  core: [],
  settings: [],
  compute: ['core', 'settings'],
  formats: ['core'],
  engine: ['core', 'compute', 'formats'],
  workspace: ['core', 'settings', 'compute', 'formats', 'engine'],
  library: ['core', 'compute'],
  'gpu-window': ['core', 'compute'],
  main: ['core', 'settings', 'workspace', 'gpu-window'],
  cli: ['core', 'settings', 'compute', 'formats', 'engine', 'workspace'],
  preload: [],
  renderer: ['core'],
};
const SEES_PROTOCOL_TYPES = ['preload', 'renderer'];
const WITHOUT_NODE = ['core', 'preload', 'renderer'];
const WITH_ELECTRON = ['main', 'preload', 'gpu-window'];

function importDirections(folder, allowed) {
  const others = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = others.map((other) => ({
    regex: `^(\\.\\./)+${other}(/|$)`,
    allowTypeImports: other === 'workspace' && SEES_PROTOCOL_TYPES.includes(folder),
    message: `src/${folder} may not import src/${other}.`,
  }));
  if (WITHOUT_NODE.includes(folder)) patterns.push({ regex: '^node:', message: `src/${folder} runs without Node.` });
  if (!WITH_ELECTRON.includes(folder)) patterns.push({ regex: '^electron$', message: 'Only main and preload do.' });
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default typescript.config(
  { ignores: ['out', 'dist', 'test-results', 'src/compute/cpu/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  { languageOptions: { globals: globals.node } },
  { files: ['src/renderer/**', 'tests/**', 'bench/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['src/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'vue/no-v-html': 'error',
    },
  },
  {
    // These two rules need the types, which is the slow part of the lint.
    files: ['src/**/*.{ts,vue}'],
    ignores: ['src/compute/cpu/assembly/**'],
    languageOptions: {
      parserOptions: { projectService: true, extraFileExtensions: ['.vue'], tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
    },
  },
  {
    files: ['src/core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
  Object.entries(MAY_IMPORT).map(([folder, allowed]) => importDirections(folder, allowed)),
  prettier,
);
