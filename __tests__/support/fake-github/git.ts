import { execFileSync } from 'node:child_process';
import { devNull } from 'node:os';

export const GIT_ENVIRONMENT = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export function gitBytes(cwd, args, { input, env } = {}) {
  return execFileSync('git', args, {
    cwd,
    input,
    env: { ...GIT_ENVIRONMENT, ...env },
    stdio: 'pipe',
    maxBuffer: 1 << 30,
  });
}

export const git = (cwd, args, options) => gitBytes(cwd, args, options).toString().trimEnd();
