import ts from 'typescript';

/**
 * Puts each module's function in parentheses, which V8 takes as a sign that it will be called.
 * Otherwise it parses every module twice: once to skip it, and again when it runs.
 */
export function withEagerModules(code: string): string {
  const parts: string[] = [];
  let copied = 0;
  const visit = (node: ts.Node): void => {
    if (!ts.isPropertyAssignment(node) || !ts.isNumericLiteral(node.name)) {
      ts.forEachChild(node, visit);
    } else if (ts.isFunctionLike(node.initializer)) {
      const { pos, end } = node.initializer;
      parts.push(code.slice(copied, pos), `(${code.slice(pos, end)})`);
      copied = end;
    }
  };
  visit(ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest));
  return parts.join('') + code.slice(copied);
}
