// node scripts/graphql/inspector.js <old> <new>
// The least that a user of @graphql-inspector/core has to run. GitHub's newer schema defines two
// fields twice, so SDL validation is off, which also saves Inspector its time.
import { readFileSync } from 'node:fs';
import { diff } from '@graphql-inspector/core';
import { buildSchema } from 'graphql';

const [old, current] = process.argv
  .slice(2)
  .map((path) => buildSchema(readFileSync(path, 'utf8'), { assumeValidSDL: true }));
console.log(JSON.stringify(await diff(old, current)));
