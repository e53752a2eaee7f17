import { operationList, operationName } from '../report/finding-facts.ts';
import { bullets, fenced, table } from '../report/markdown-syntax.ts';
import { witnessLine } from '../report/witness-line.ts';
import type { DeprecationStatus, Finding, OperationRef, SpecResult } from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';

export interface Migration {
  /** The current spec against its last release. */
  readonly result: SpecResult;
  readonly version: string;
  /** The new spec, as seen from the guide. */
  readonly spec: string;
  readonly moved: ReadonlyMap<string, string>;
  readonly retired: readonly RetiredOperation[];
}

export interface RetiredOperation {
  readonly operation: OperationRef;
  /** Its place in the current spec. */
  readonly pointer: string;
  readonly sunset: string;
  readonly note: string | undefined;
}

const NO_NOTE = '**TODO:** say what clients must do instead.';

/** MIGRATION.md: what a client of the last release has to change, for the API's owners to finish. */
export function migrationGuide({ result, version, spec, moved, retired }: Migration): string {
  const { findings, baseline, operations } = result;
  const from = result.version.old ?? result.version.new ?? baseline;
  const isRetired = ({ evidence, operation }: DeprecationStatus): boolean =>
    retired.some(
      (it) =>
        it.pointer === evidence.pointer ||
        (it.operation.verb === operation?.verb && it.operation.path === operation.path),
    );
  const deprecated = result.deprecations.filter((status) => !isRetired(status));
  const cautions = findings.filter(({ caution }) => caution).map(summaryOf);
  const urls = [...moved].map((pair) => pair.map((url) => code(url)));

  const demands = [
    ...section('New URLs', urls.length > 0 ? [table(['Before', 'After'], urls)] : []),
    ...section('Removed operations', retired.flatMap(retiredBlocks)),
    ...section(
      'Breaking changes',
      findings.filter((it) => it.severity === 'MAJOR').flatMap(breakBlocks),
    ),
  ];
  const blocks = [
    `# Migrating ${code(result.title ?? result.spec)}${from === null ? '' : ` from ${code(from)}`} to ${code(version)}`,
    `The new contract is ${code(spec)}.` +
      (baseline === null ? '' : ` This guide covers the changes since ${code(baseline)}.`),
    ...(demands.length > 0 ? demands : ['Clients have nothing to change so far.']),
    ...section('Changes to check', listOf(cautions)),
    ...section('Still deprecated', listOf(deprecated.map(deprecationLine))),
    ...section('New operations', listOf(operations.added.map(operationName))),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function section(heading: string, blocks: readonly string[]): string[] {
  return blocks.length > 0 ? [`## ${heading}`, ...blocks] : [];
}

function listOf(items: readonly Prose[]): string[] {
  return items.length > 0 ? [bullets(items)] : [];
}

function retiredBlocks({ operation, sunset, note }: RetiredOperation): string[] {
  return [`### ${operationName(operation)}`, `Its sunset was ${sunset}.`, advice(note)];
}

function breakBlocks({ finding, impact, operations, witness, migrationNote }: Finding): string[] {
  const proof = witness && witnessLine(witness);
  const facts = [
    ...(operations.length > 0 ? [`Affects ${operationList(operations, 20)}.`] : []),
    ...(proof ? [`${proof.label}: ${proof.text}`] : []),
  ];
  return [`### ${finding}`, impact, ...listOf(facts), advice(migrationNote ?? undefined)];
}

function advice(note: string | undefined): string {
  return note === undefined ? NO_NOTE : `What to do:\n\n${fenced(note.trim(), 'text')}`;
}

function summaryOf({ finding, operations }: Finding): Prose {
  return operations.length > 0 ? `${finding} (${operationList(operations, 3)})` : finding;
}

function deprecationLine({ subject, sunset, daysLeft }: DeprecationStatus): Prose {
  return code(subject) + (daysLeft === null ? '' : `, sunset ${sunset}`);
}
