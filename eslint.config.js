import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})
const platform = '^(node:|electron|better-sqlite3|svelte|konva)'

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{src,main,renderer,bench}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid(
    ['src/**'],
    `${platform}|\\.\\./(main|renderer)/`,
    'src is pure: no platform, window or main process.',
  ),
  forbid(['main/**'], '\\.\\./renderer/', 'main uses src, never renderer.'),
  forbid(['renderer/**'], '^(node:|electron|better-sqlite3)|\\.\\./main/', 'renderer uses src, never main.'),
)
