import { join, posix, relative } from 'node:path';
import ts from 'typescript';

/** The .d.ts files of dist/, by file name: those that src/index.ts leads to, and no others. */
export function declarations(root: string): Map<string, string> {
  const source = join(root, 'src');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram([join(source, 'index.ts')], {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    newLine: ts.NewLineKind.LineFeed,
  });

  const files = new Map([['index.d.ts', "export * from './types/index.js';\n"]]);
  const modules = new Set(['index.ts']);
  for (const module of modules) {
    const { emitSkipped } = program.emit(
      program.getSourceFile(join(source, module)),
      (to, text) => {
        const name = `types/${relative(source, to).replaceAll('\\', '/')}`;
        files.set(name, text.replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'));
        for (const { fileName } of ts.preProcessFile(text).importedFiles) {
          if (!fileName.startsWith('.')) {
            throw new Error(`The API's types need ${fileName} (in ${module}), which users lack.`);
          }
          modules.add(posix.join(posix.dirname(module), fileName));
        }
      },
    );
    if (emitSkipped) throw new Error(`No types for src/${module}. Run "npm run typecheck".`);
  }
  return files;
}
