// Paths are from the project's root, where scripts/test runs ESLint.
import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['dist/', 'target/'] },
  js.configs.recommended,
  { files: ['tests/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['web/static/**'], languageOptions: { sourceType: 'script', globals: { ...globals.browser, ...globals.worker, wasm_bindgen: 'readonly' } } },
];
