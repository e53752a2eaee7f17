import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { cleanEnvironment, withLoopbackGithub } from '../../__tests__/support/run-cli.ts';

const PRISM = join(import.meta.dirname, 'node_modules/@stoplight/prism-cli/dist/index.js');

/** Calls `use(url)` while Prism mocks the spec on loopback. */
export function withPrism<T>(spec: string, use: (url: string) => Promise<T>): Promise<T> {
  return withLoopbackGithub(async (github: string) => {
    const args = [
      PRISM,
      'mock',
      spec,
      '--host',
      '127.0.0.1',
      '--port',
      '0',
      '--multiprocess=false',
    ];
    const prism = spawn(process.execPath, args, { env: cleanEnvironment(github) });
    const closed = once(prism, 'close');
    try {
      const url = await new Promise<string>((resolve, reject) => {
        let log = '';
        const read = (chunk: Buffer): void => {
          log = (log + chunk.toString()).slice(-2000);
          const [, listening] = /listening on (http:\/\/127\.0\.0\.1:\d+)\s/.exec(log) ?? [];
          if (listening) resolve(listening);
        };
        prism.stdout.on('data', read);
        prism.stderr.on('data', read);
        void closed.then(() => reject(new Error(`Prism did not start:\n${log}`)));
      });
      return await use(url);
    } finally {
      prism.kill();
      await closed;
    }
  });
}
