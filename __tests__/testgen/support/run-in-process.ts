import { transformSync } from '@swc/core';
import { stripVTControlCharacters } from 'node:util';

const compiled = new Map();

/**
 * Runs a generated file with a small stand-in for the framework, which is many times quicker than
 * starting one. `env` is all that it sees of the environment; `scope` adds globals for its hooks,
 * and `only` is the title of the one test to run.
 */
export async function runInProcess(text, env = {}, { scope = {}, only } = {}) {
  if (!compiled.has(text)) {
    const jsc = { parser: { syntax: 'typescript' }, target: 'es2022' };
    compiled.set(text, transformSync(text, { jsc, module: { type: 'commonjs' } }).code);
  }
  const outcome = { passed: [], failed: {}, skipped: [], stderr: '' };
  const tests = [];
  const it = Object.assign((title, test) => tests.push([title, test]), {
    skip: (title) => outcome.skipped.push(title),
  });
  const framework = { describe: (_, define) => define(), expect, it };
  const stderr = { write: (line) => (outcome.stderr += line) };
  const node = { process: { env, stderr, getBuiltinModule: process.getBuiltinModule } };
  const names = { require: () => framework, exports: {}, globalThis: node, ...scope };
  new Function(...Object.keys(names), compiled.get(text))(...Object.values(names));
  for (const [title, test] of tests.filter(([title]) => (only ?? title) === title)) {
    await test().then(
      () => outcome.passed.push(title),
      (error) => (outcome.failed[title] = stripVTControlCharacters(error.message)),
    );
  }
  return outcome;
}
