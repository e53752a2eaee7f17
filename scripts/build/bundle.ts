import ncc from '@vercel/ncc';
import { join } from 'node:path';

const LICENSES = 'licenses.txt';

/**
 * The JavaScript of dist/, by file name. ncc takes one entry, so src/bundle.ts stands for all
 * three, which then share their chunks; cli.js, action.js and index.js only point into it.
 */
export async function bundle(root: string): Promise<Map<string, string>> {
  const { code, assets } = await ncc(join(root, 'src/bundle.ts'), {
    cache: false,
    esm: true,
    license: LICENSES,
    quiet: true,
    target: 'es2022',
    transpileOnly: true,
  });
  const api = Object.keys(await import('../../src/index.ts')).join(', ');
  const start = (name: string): string =>
    `import { ${name} } from './chunks/index.js';\n\nawait ${name}();\n`;
  const files = new Map([
    ['cli.js', `#!/usr/bin/env node\n${start('startCli')}`],
    ['action.js', start('startAction')],
    ['index.js', `export { ${api} } from './chunks/index.js';\n`],
    // The action runs from a copy that has no package.json above dist/.
    ['package.json', '{\n  "type": "module"\n}\n'],
    ['chunks/index.js', code],
  ]);
  for (const [name, { source }] of Object.entries<{ source: string | Buffer }>(assets)) {
    if (name === 'package.json') continue;
    files.set(name === LICENSES ? name : `chunks/${name}`, source.toString());
  }
  return files;
}
