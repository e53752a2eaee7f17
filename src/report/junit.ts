import { blocks } from '../result/blocks.ts';
import type { Finding, Problem, Result, SpecResult } from '../result/result.ts';
import { printable } from '../text/printable.ts';
import { evidenceOf } from './finding-facts.ts';
import { outcomeOf } from './headline.ts';
import { plain } from './plain.ts';
import { configRemark, remarksOf } from './spec-facts.ts';
import { findingDetails } from './text-finding.ts';

type Attributes = Record<string, string | number | undefined>;

/** JUnit XML: a suite for each spec and a case for each finding, which fails if it blocks. */
export function renderJunit(result: Result): string {
  const { specs, errors = [] } = result;
  const totals = {
    name: 'contract-gate',
    tests: specs.reduce((sum, spec) => sum + testsOf(spec), errors.length),
    failures: specs.reduce((sum, spec) => sum + failuresOf(spec), 0),
    errors: errors.length,
  };
  const suites = [
    ...specs.flatMap((spec) => suiteOf(spec, configRemark(result))),
    ...(errors.length > 0 ? errorSuite(errors) : []),
  ];
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...element('testsuites', totals, suites),
  ];
  return `${lines.join('\n')}\n`;
}

/** With no finding there is one case all the same, since CI systems refuse an empty report. */
function testsOf(spec: SpecResult): number {
  return Math.max(1, spec.findings.length);
}

function failuresOf(spec: SpecResult): number {
  return spec.findings.filter(blocks).length;
}

function suiteOf(spec: SpecResult, shared: readonly string[]): string[] {
  const classname = spec.spec;
  const cases =
    spec.findings.length > 0
      ? spec.findings.flatMap((finding) => caseOf(finding, classname))
      : element('testcase', {
          classname,
          name: outcomeOf({ verdict: spec.verdict, specs: [spec] }),
        });
  const remarks = [...shared, ...remarksOf(spec)].map(plain);
  const output = remarks.length > 0 ? [textElement('system-out', {}, remarks)] : [];
  const counts = { tests: testsOf(spec), failures: failuresOf(spec), errors: 0 };
  return element('testsuite', { name: classname, ...counts }, [...cases, ...output]);
}

function caseOf(finding: Finding, classname: string): string[] {
  const message = plain(finding.finding);
  const { file, line } = finding.evidence.new;
  const details = [evidenceOf(finding), ...findingDetails(finding)];
  const body = blocks(finding)
    ? textElement('failure', { type: finding.rule, message }, details)
    : textElement('system-out', {}, details);
  const name = `${finding.severity} ${finding.id}: ${message}`;
  return element('testcase', { classname, name, file, line }, [body]);
}

function errorSuite(errors: readonly Problem[]): string[] {
  const cases = errors.flatMap(({ message, file, line }) => {
    const lines = message.split('\n');
    const attributes = { classname: file ?? 'contract-gate', name: 'the check runs', file, line };
    return element('testcase', attributes, [textElement('error', { message: lines[0] }, lines)]);
  });
  const counts = { tests: errors.length, failures: 0, errors: errors.length };
  return element('testsuite', { name: 'contract-gate', ...counts }, cases);
}

function element(name: string, attributes: Attributes, children: readonly string[] = []): string[] {
  const tag = tagOf(name, attributes);
  if (children.length === 0) return [`<${tag}/>`];
  return [`<${tag}>`, ...children.map((child) => `  ${child}`), `</${name}>`];
}

function textElement(name: string, attributes: Attributes, lines: readonly string[]): string {
  return `<${tagOf(name, attributes)}>${lines.map(escaped).join('\n')}</${name}>`;
}

function tagOf(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}="${escaped(String(value))}"`,
  );
  return [name, ...pairs].join(' ');
}

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

/** XML cannot hold control characters at all. `##[` and a leading `::` are commands in a CI log. */
function escaped(text: string): string {
  return printable(text).replace(
    /[<>&"]|#(?=#(?:vso)?\[)|:(?=:)/g,
    (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`,
  );
}
