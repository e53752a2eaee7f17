import type { Frame } from './frame.ts';

/** `jest-globals` is jest where `@jest/globals` has no types, but `@types/jest` declares its names. */
export type Framework = 'jest' | 'jest-globals' | 'vitest';

const NAMES = ['describe', 'expect', 'it'];
const NAMED_IMPORT = /^(?:\xef\xbb\xbf)?[ \t]*import\s*\{([^{}]*)\}/gm;

/** The import of those of the framework's names that the hand-written part does not import itself. */
export function frameworkImport(framework: Framework, { before, after }: Frame): string {
  const handWritten = (before + after).replace(/^[ \t]*\/\*[^]*?\*\//gm, '');
  const taken = [...handWritten.matchAll(NAMED_IMPORT)]
    .flatMap(([, list = '']) => list.replace(/\/\/.*/g, '').split(','))
    .map((specifier) => specifier.trim().split(/\s+/).at(-1));
  const names = NAMES.filter((name) => !taken.includes(name));
  if (framework === 'jest-globals' || names.length === 0) return '';
  const module = framework === 'jest' ? '@jest/globals' : 'vitest';
  return `import { ${names.join(', ')} } from '${module}';\n`;
}
