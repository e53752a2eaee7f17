import { blocks } from '../result/blocks.ts';
import type { Finding, Result } from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';
import { printable } from '../text/printable.ts';
import { noteFact, particularsOf, reasoningOf } from './finding-facts.ts';
import { jsonText } from './json-text.ts';
import { configRemark, remarksOf } from './spec-facts.ts';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LONGEST_PROBLEM = 4000;

/** SARIF 2.1.0: one run, with a result for each finding. */
export function renderSarif(
  result: Result,
  { toolVersion }: { toolVersion?: string } = {},
): string {
  const { specs, verdict } = result;
  const ids = [...new Set(specs.flatMap((spec) => spec.findings.map((finding) => finding.rule)))];
  const rules = ids.map((id) => ({
    id,
    shortDescription: { text: id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ') },
    help: { text: `Run \`contract-gate rules ${id}\` for the whole rule.` },
  }));
  const run = {
    tool: { driver: { name: 'contract-gate', version: toolVersion, rules } },
    invocations: [
      {
        executionSuccessful: verdict !== null,
        toolExecutionNotifications: notificationsOf(result),
      },
    ],
    results: specs.flatMap(({ spec, findings }) =>
      findings.map((finding) => resultOf(finding, spec, ids.indexOf(finding.rule))),
    ),
    properties: { verdict },
  };
  // An empty list would tell code scanning that every earlier alert is mended.
  const runs = [verdict === null && specs.length === 0 ? { ...run, results: undefined } : run];
  return jsonText({ $schema: SCHEMA, version: '2.1.0', runs }, 5);
}

function resultOf(finding: Finding, spec: string, ruleIndex: number): object {
  const { id, severity, caution, confidence, evidence, witness, consumers } = finding;
  const note = finding.missingNote || finding.migrationNote !== null ? [noteFact(finding)] : [];
  const lines = [
    `${finding.finding}.`,
    ...[...particularsOf(finding), ...reasoningOf(finding), ...note].map(
      ({ label, text }) => `${label}: ${text}`,
    ),
    ...(finding.missingNote?.snippet.split('\n').map((line) => code(line)) ?? []),
  ];
  const level = severity === 'MAJOR' || caution ? 'warning' : 'note';
  return {
    ruleId: finding.rule,
    ruleIndex,
    level: blocks(finding) ? 'error' : level,
    message: messageOf(lines.join('\n')),
    locations: [locationOf(evidence.new)],
    relatedLocations: [
      { id: 1, ...locationOf(evidence.old), message: { text: 'In the baseline' } },
    ],
    partialFingerprints: { 'contractGateFinding/v1': `${spec}:${id}` },
    properties: { id, severity, caution, confidence, witness, consumers },
  };
}

function notificationsOf(result: Result): object[] {
  const { errors = [], warnings = [], specs } = result;
  const remarks = new Set([...configRemark(result), ...specs.flatMap(remarksOf)]);
  return [
    ...errors.map(({ message, file, line }) => ({
      level: 'error',
      message: messageOf(code(message, LONGEST_PROBLEM)),
      locations: file === undefined ? undefined : [locationOf({ file, line })],
    })),
    ...warnings.map((text) => ({
      level: 'warning',
      message: messageOf(code(text, LONGEST_PROBLEM)),
    })),
    ...[...remarks].map((remark) => ({ level: 'note', message: messageOf(remark) })),
  ];
}

/** In a SARIF message `{0}` is a placeholder and `[a](b)` a link, in plain text too. */
function messageOf(prose: Prose): { text: string } {
  return { text: prose.replace(/[{}]/g, '$&$&').replaceAll('](', '] (') };
}

function locationOf({ file, line }: { file: string; line?: number }): object {
  const path = printable(file).split('/').map(encodeURIComponent).join('/');
  const artifactLocation = { uri: path.startsWith('/') ? `file://${path}` : path };
  const region = line === undefined ? undefined : { startLine: Math.max(1, line) };
  return { physicalLocation: { artifactLocation, region } };
}
