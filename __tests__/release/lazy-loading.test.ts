import { join } from 'node:path';
import { ROOT } from '../support/product.ts';
import { filesIn } from './stand-ins.ts';

test('only modules that are themselves loaded on demand import src/release statically', () => {
  const importers = Object.entries(filesIn(join(ROOT, 'src')))
    .filter(([, text]) => /^(?:import|export) (?!type )[^;(]*?'[./]*\/release\//m.test(text))
    .map(([path]) => path);
  expect(importers).toEqual(['cli/commands/sign.ts', 'gate/spec-command/run-spec-command.ts']);
});
