import type { Rule } from '../../src/policy/rule.ts';

const AREAS = new Map([
  ['openapi', 'OpenAPI operations'],
  ['schema', 'OpenAPI schemas'],
  ['graphql', 'GraphQL'],
  ['lifecycle', 'Lifecycle'],
]);

const INTRODUCTION = `<!-- Generated from rules/*.yml by \`npm run generate\`. -->

# Rules

Every finding comes from one rule. \`contract-gate rules <id>\` prints it, and \`rules:\` in the config changes its severity. In a rule's id, \`request\` is what clients send and \`response\` is what they receive, in callbacks and webhooks too.

| Severity | Meaning |
|---|---|
| MAJOR | A client that obeyed the old contract can fail. It blocks unless it has a [migration note](migration-notes.md). |
| MINOR, caution | Compatible, but it can trouble strict clients or generated code. |
| MINOR | Compatible, and worth knowing. |
| PATCH | Wording only. |

"Breaks" tells what is at risk: the exchange itself (\`wire\`), or only code generated from the spec (\`sdk\`). \`compatibility: wire\` in the config lowers the MAJOR \`sdk\` rules to caution.`;

/** The text of docs/rules.md. */
export function rulesPage(rules: readonly Rule[]): string {
  const areas = [...new Set([...AREAS.keys(), ...rules.map((rule) => rule.area)])];
  const index = areas.flatMap((area) => {
    const rows = rules.filter((rule) => rule.area === area).map(row);
    const table = ['| Rule | Severity | Breaks |', '|---|---|---|', ...rows].join('\n');
    return rows.length > 0 ? [`## ${AREAS.get(area) ?? area}`, table] : [];
  });
  const entries = rules.toSorted((a, b) => (a.id < b.id ? -1 : 1)).map(entry);
  return [INTRODUCTION, ...index, '## Each rule', ...entries].join('\n\n');
}

function row(rule: Rule): string {
  return `| [${rule.id}](#${rule.id}) | ${severityOf(rule)} | ${rule.breaks ?? ''} |`;
}

function entry(rule: Rule): string {
  const confidence = rule.confidence < 1 ? `, confidence ${rule.confidence}` : '';
  return [
    `### ${rule.id}`,
    '',
    `**${severityOf(rule)}**${confidence}: ${shown(rule.finding)}`,
    '',
    `- Why: ${shown(rule.why)}`,
    `- Impact: ${shown(rule.impact)}`,
    `- Mitigation: ${shown(rule.mitigation)}`,
  ].join('\n');
}

function severityOf(rule: Rule): string {
  return rule.caution ? `${rule.severity}, caution` : rule.severity;
}

function shown(template: string): string {
  return template.replace(/`[^`]*`|\{(\w+)\}/g, (all, name?: string) => (name ? `_${name}_` : all));
}
