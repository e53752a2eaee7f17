import { GateError } from '../../errors/gate-error.ts';
import type { Rule } from '../../policy/rule.ts';
import { RULES } from '../../policy/rules.ts';
import { didYouMean } from '../../text/suggest.ts';
import { printOutput } from '../print.ts';

export interface RulesFlags {
  readonly format: 'text' | 'markdown' | 'json';
  readonly output?: string;
}

/** `contract-gate rules`: the rules as they are shipped, whatever a config makes of them. */
export async function runRules(id: string | undefined, flags: RulesFlags): Promise<number> {
  const rule = id === undefined ? undefined : ruleNamed(id);
  const rules = [...RULES.values()];
  const forms = {
    json: () => [JSON.stringify(rule ?? rules, null, 2)],
    markdown: () => (rule ? section(rule) : table(rules)),
    text: () => (rule ? explanation(rule) : list(rules)),
  };
  await printOutput(`${forms[flags.format]().join('\n')}\n`, flags.output);
  return 0;
}

function ruleNamed(id: string): Rule {
  const rule = RULES.get(id);
  if (rule) return rule;
  const cure = didYouMean(id, RULES.keys()) || ' "contract-gate rules" lists them.';
  throw new GateError(`there is no rule ${JSON.stringify(id)}.${cure}`);
}

function severityOf({ severity, caution }: Rule): string {
  return caution ? `${severity}, caution` : severity;
}

function list(rules: readonly Rule[]): string[] {
  const width = Math.max(...rules.map(({ id }) => id.length));
  return rules.map((rule) => `${rule.id.padEnd(width)}  ${severityOf(rule)}`);
}

function table(rules: readonly Rule[]): string[] {
  const row = (rule: Rule): string =>
    `| \`${rule.id}\` | ${severityOf(rule)} | ${rule.why.replaceAll('|', '\\|')} |`;
  return ['| Rule | Severity | Why |', '| --- | --- | --- |', ...rules.map(row)];
}

function facts(rule: Rule): [string, string][] {
  const breaks = { wire: 'requests or responses (wire)', sdk: 'generated clients only (sdk)' };
  const all: [string, string | undefined][] = [
    ['Severity', severityOf(rule)],
    ['Breaks', rule.breaks && breaks[rule.breaks]],
    ['Finding', rule.finding],
    ['Why', rule.why],
    ['Impact', rule.impact],
    ['Mitigation', rule.mitigation],
    ['Confidence', String(rule.confidence)],
  ];
  return all.filter((fact): fact is [string, string] => fact[1] !== undefined);
}

function explanation(rule: Rule): string[] {
  return [rule.id, ...facts(rule).map(([name, text]) => `  ${name.padEnd(12)}${text}`)];
}

function section(rule: Rule): string[] {
  return [`## ${rule.id}`, '', ...facts(rule).map(([name, text]) => `- **${name}:** ${text}`)];
}
