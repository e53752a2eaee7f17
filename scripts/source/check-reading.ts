// Reads every YAML and JSON file of the real pairs, or below the given folders. Checks each value
// against JSON.parse or the `yaml` package, and the line of every key and item against that package.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { linesByYaml } from '../../__tests__/support/yaml-lines.ts';
import { parseDocument } from '../../src/source/parse-document.ts';
import { canonical, toJson } from '../../src/text/json.ts';
import { OPENAPI_PAIRS, realPair } from '../corpus/real-pairs.ts';

function referenceValue(file: string, text: string): unknown {
  return file.endsWith('.json') ? JSON.parse(text) : parse(text, { merge: true });
}

const given = process.argv.slice(2);
const folders = given.length > 0 ? given : OPENAPI_PAIRS.map((name) => realPair(name).folder);
const files = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:ya?ml|json)$/.test(name))
    .map((name) => join(folder, name)),
);
const faults: string[] = [];
let pointers = 0;
for (const file of files) {
  const document = await parseDocument(file, readFileSync(file));
  if (canonical(toJson(document.value)) !== canonical(referenceValue(file, document.text))) {
    faults.push(`${file}: the value differs`);
  }
  const expected = linesByYaml(document.text);
  pointers += expected.size;
  for (const [pointer, line] of document.lines(expected.keys())) {
    if (line !== expected.get(pointer))
      faults.push(`${file}:${expected.get(pointer)}: got line ${line} for ${pointer}`);
  }
}
for (const fault of faults.slice(0, 20)) console.error(fault);
console.log(`${files.length} files, ${pointers} lines checked, ${faults.length} faults`);
process.exitCode = faults.length > 0 || files.length === 0 ? 1 : 0;
