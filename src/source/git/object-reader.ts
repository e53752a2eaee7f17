import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { MAX_FILE_BYTES } from '../limits.ts';
import { cannotStart, type Git, gitFailed } from './git.ts';

export interface GitObject {
  readonly size: number;
  /** Empty for an object above the limit on a file's size. */
  readonly content: Buffer;
}

interface Request {
  resolve(object: GitObject | undefined): void;
  reject(error: Error): void;
}

const NEWLINE = 10;

/** Reads any number of objects through one `git cat-file --batch`. */
export class ObjectReader {
  readonly #git: Git;
  readonly #waiting = new Map<number, Request>();
  #child: ChildProcessWithoutNullStreams | undefined;
  #ended: Promise<void> | undefined;
  #failure: Error | undefined;
  #asked = 0;
  #answered = 0;
  #unsent = '';
  #header = '';
  #body: (GitObject & { received: number }) | undefined;

  constructor(git: Git) {
    this.#git = git;
  }

  /** Undefined where the repository has no object with this id. */
  read(id: string): Promise<GitObject | undefined> {
    if (this.#failure) return Promise.reject(this.#failure);
    const child = (this.#child ??= this.#start());
    if (this.#unsent === '') {
      process.nextTick(() => {
        child.stdin.write(this.#unsent);
        this.#unsent = '';
      });
    }
    this.#unsent += `${id}\n`;
    return new Promise((resolve, reject) => this.#waiting.set(this.#asked++, { resolve, reject }));
  }

  async close(): Promise<void> {
    this.#child?.stdin.end();
    await this.#ended;
  }

  #start(): ChildProcessWithoutNullStreams {
    const child = this.#git.start(['cat-file', '--batch']);
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    this.#ended = new Promise<Error>((resolve) => {
      child.on('error', (error) => resolve(cannotStart(error)));
      child.on('close', () => resolve(gitFailed('cat-file', this.#git.complaint(stderr))));
    }).then((failure) => {
      this.#failure = failure;
      for (const request of this.#waiting.values()) request.reject(failure);
    });
    return child;
  }

  /** Each answer is `<id> <type> <size>\n<content>\n`, or `<id> missing\n`. */
  #receive(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;) {
      const body = this.#body;
      if (body) {
        const end = Math.min(chunk.length, at + body.size + 1 - body.received);
        if (body.received < body.content.length) chunk.copy(body.content, body.received, at, end);
        body.received += end - at;
        at = end;
        if (body.received > body.size) this.#answer(body);
      } else {
        const end = chunk.indexOf(NEWLINE, at);
        this.#header += chunk.toString('latin1', at, end === -1 ? undefined : end);
        if (end === -1) return;
        at = end + 1;
        this.#startBody(Number(this.#header.split(' ')[2]));
      }
    }
  }

  #startBody(size: number): void {
    if (Number.isNaN(size)) return this.#answer(undefined);
    this.#body = {
      size,
      content: Buffer.allocUnsafe(size > MAX_FILE_BYTES ? 0 : size),
      received: 0,
    };
  }

  #answer(object: GitObject | undefined): void {
    this.#waiting.get(this.#answered)?.resolve(object);
    this.#waiting.delete(this.#answered++);
    this.#header = '';
    this.#body = undefined;
  }
}
