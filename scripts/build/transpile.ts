import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** Writes src/ as ES modules. ncc's own TypeScript step would make CommonJS, which it cannot split. */
export function transpile(source: string, target: string): void {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    newLine: ts.NewLineKind.LineFeed,
    verbatimModuleSyntax: true,
    rewriteRelativeImportExtensions: true,
    removeComments: true,
  };
  for (const fileName of globSync('**/*.ts', { cwd: source })) {
    const text = readFileSync(join(source, fileName), 'utf8');
    const path = join(target, fileName.replace(/\.ts$/, '.js'));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, ts.transpileModule(text, { fileName, compilerOptions }).outputText);
  }
  writeFileSync(join(target, 'package.json'), '{ "type": "module" }');
}
