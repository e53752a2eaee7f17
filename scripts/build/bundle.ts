import { minifySync } from '@swc/core';
import ncc from '@vercel/ncc';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withEagerModules } from './eager-modules.ts';
import { transpile } from './transpile.ts';

interface Compiled {
  code: string;
  assets: Record<string, { source: string | Buffer }>;
}

const LICENSES = 'licenses.txt';

/**
 * The JavaScript of dist/, by file name. ncc takes one entry, so src/bundle.ts stands for all
 * three, which then share their chunks; cli.js, action.js and index.js only point into it.
 */
export async function bundle(root: string): Promise<Map<string, string>> {
  const { code, assets } = await compile(root);
  const api = Object.keys(await import('../../src/index.ts')).join(', ');
  const start = (name: string): string =>
    `import { ${name} } from './chunks/index.js';\n\nawait ${name}();\n`;
  const files = new Map([
    ['cli.js', `#!/usr/bin/env node\n${start('startCli')}`],
    ['action.js', start('startAction')],
    ['index.js', `export { ${api} } from './chunks/index.js';\n`],
    // The action runs from a copy that has no package.json above dist/.
    ['package.json', '{\n  "type": "module"\n}\n'],
    ['chunks/index.js', minified(code)],
    [LICENSES, assets[LICENSES]?.source.toString() ?? ''],
  ]);
  for (const [name, { source }] of Object.entries(assets)) {
    if (name === 'package.json' || name === LICENSES) continue;
    if (name.endsWith('.js')) files.set(`chunks/${name}`, minified(source.toString()));
    else throw new Error(`ncc emitted ${name}, which the build has no place for.`);
  }
  return files;
}

async function compile(root: string): Promise<Compiled> {
  // ncc trips a deprecation warning that is not ours to mend.
  process.noDeprecation = true;
  mkdirSync(join(root, 'build'), { recursive: true });
  const [stage, cwd] = [mkdtempSync(join(root, 'build', 'stage-')), process.cwd()];
  try {
    transpile(join(root, 'src'), stage);
    // Module ids are hashes of paths from the working directory, and so the same in every clone.
    process.chdir(stage);
    const options = { cache: false, license: LICENSES, quiet: true, target: 'es2022' };
    return await ncc(join(stage, 'bundle.js'), { ...options, esm: true });
  } finally {
    process.chdir(cwd);
    rmSync(stage, { recursive: true });
  }
}

/** Halves what Node must read. The code is not rewritten, and stack traces keep their names. */
function minified(code: string): string {
  const mangle = { keepClassNames: true, keepFnNames: true };
  return `${withEagerModules(minifySync(code, { module: true, compress: false, mangle }).code)}\n`;
}
