import * as core from '@actions/core';
import { printable } from '../text/printable.ts';

export interface Annotation {
  readonly level: 'error' | 'warning' | 'notice';
  readonly message: string;
  readonly title?: string | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

const ANNOTATIONS_A_LEVEL = 10;
const LONGEST_ANNOTATION = 4000;
// A shorter secret would match ordinary words.
const SHORTEST_REDACTED = 8;

/** All that the step prints. Every text is taken as untrusted, and none can command the runner. */
export class StepLog {
  readonly #secrets: readonly string[];
  readonly #messages: Annotation[] = [];
  readonly #findings: Annotation[] = [];

  constructor(secrets: readonly string[]) {
    for (const secret of secrets) core.setSecret(secret);
    this.#secrets = secrets.filter((secret) => secret.length >= SHORTEST_REDACTED);
  }

  /** For what leaves the runner by another way than the log, where nothing is masked. */
  redact(text: string): string {
    return this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
  }

  info(text: string): void {
    core.info(this.#inert(text));
  }

  group(title: string, text: string): void {
    core.startGroup(title);
    this.info(text);
    core.endGroup();
  }

  error(message: string, place: Pick<Annotation, 'file' | 'line'> = {}): void {
    this.#messages.push({ level: 'error', file: place.file, line: place.line, message });
  }

  warning(message: string): void {
    this.#messages.push({ level: 'warning', message });
  }

  notice(message: string): void {
    this.#messages.push({ level: 'notice', message });
  }

  /** Findings take the places that the messages leave; the report has them all. */
  finding(annotation: Annotation): void {
    this.#findings.push(annotation);
  }

  /** GitHub shows ten annotations of each level, so they wait until all are known. */
  flush(): void {
    for (const level of ['error', 'warning', 'notice'] as const) {
      const atLevel = (annotation: Annotation): boolean => annotation.level === level;
      const messages = this.#messages.filter(atLevel);
      const findings = this.#findings.filter(atLevel);
      const room = Math.max(ANNOTATIONS_A_LEVEL - messages.length, 0);
      const shown = [...findings.slice(0, room), ...messages.slice(0, ANNOTATIONS_A_LEVEL)];
      for (const annotation of shown) this.#annotate(annotation);
      for (const { message } of messages.slice(ANNOTATIONS_A_LEVEL)) {
        this.info(`${level}: ${message}`);
      }
    }
  }

  #annotate({ level, message, title, file, line }: Annotation): void {
    const text = this.#inert(message);
    const isCut = text.length > LONGEST_ANNOTATION;
    if (isCut) core.info(text);
    core[level](isCut ? `${text.slice(0, LONGEST_ANNOTATION)}…` : text, {
      title: title && this.#inert(title),
      file: file && this.#inert(printable(file)),
      startLine: line,
    });
  }

  /** The runner obeys `::command::` after leading space, and `##[command]` anywhere in a line. */
  #inert(text: string): string {
    const inertLine = (line: string): string =>
      printable(line)
        .replace(/^(\s*):(?=:)/, '$1: ')
        .replaceAll('##[', '## [');
    return this.redact(text).split('\n').map(inertLine).join('\n');
  }
}
