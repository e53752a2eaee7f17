import { printable } from '../text/printable.ts';
import { comment, literal, quote, statusLiteral } from './literal.ts';
import type { Case, Group } from './suite.ts';

/** One `describe`, with `titles` for its cases. */
export function renderGroup(group: Group, titles: readonly string[]): string {
  const tests = group.cases.map((testCase, index) => renderCase(testCase, titles[index] ?? ''));
  if (group.provoked) {
    const { statuses, constant } = group.provoked;
    tests.push(
      `  it.alsoGiven([${statuses.map(statusLiteral).join(', ')}]${constant && `, ${constant}`});\n`,
    );
  }
  const notes = (group.notes ?? []).map((note) => `  ${comment(note)}\n`).join('');
  const blocks = [notes + renderSetUp(group), ...tests].filter((block) => block !== '');
  return `describe(${quote(printable(group.name))}, () => {\n${blocks.join('\n')}});\n`;
}

function renderSetUp({ name, definition, constants, cases }: Group): string {
  if (!definition) return '';
  const statements = cases.flatMap((one) => ('skip' in one ? [] : [...one.arrange, ...one.assert]));
  const tools = ['violations', 'without'].filter((tool) =>
    statements.some((statement) => statement.includes(`${tool}(`)),
  );
  const opening = `  const { ${['it', ...tools].join(', ')} } = contractGate.operation(${quote(name)}, `;
  const declarations = Object.entries(constants).map(([identifier, value]) => {
    const start = `  const ${identifier} = `;
    return `${start}${literal(value, '  ', start.length)};\n`;
  });
  return `${opening}${literal(definition, '  ', Infinity)});\n${declarations.join('')}`;
}

function renderCase(testCase: Case, title: string): string {
  if ('skip' in testCase) return `  it.skip(${quote(title)}, () => {});\n`;
  const { given, anonymous } = testCase;
  const plain = anonymous ? 'it.anonymous' : 'it';
  const it = given === undefined ? plain : `it.given(${statusLiteral(given)})`;
  const body = [
    '// Arrange',
    ...testCase.arrange,
    '// Act',
    'const response = await send(request);',
    '// Assert',
    ...testCase.assert,
  ];
  const lines = body.map((statement) => `    ${statement.replace(/\n(?!\n)/g, '\n    ')}\n`);
  return `  ${it}(${quote(title)}, async ({ arrange, send }) => {\n${lines.join('')}  });\n`;
}
