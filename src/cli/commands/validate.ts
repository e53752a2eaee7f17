import { problemOf } from '../../gate/problem-of.ts';
import { failedValidation, validateSpecs, type Validation } from '../../gate/validate-specs.ts';
import { counted } from '../../text/counted.ts';
import { inert } from '../../report/inert.ts';
import { jsonText } from '../../report/json-text.ts';
import { printable } from '../../text/printable.ts';
import { openSession, type SessionFlags } from '../open-session.ts';
import { printError, printOutput, printWarning } from '../print.ts';

export interface ValidateFlags extends SessionFlags {
  readonly format: 'text' | 'json';
  readonly output?: string;
}

const FORMAT_NAMES = { openapi: 'OpenAPI', graphql: 'GraphQL' };

/** `contract-gate validate`. A spec that is not valid is bad input, so the exit code is 2. */
export async function runValidate(spec: readonly string[], flags: ValidateFlags): Promise<number> {
  const validation = await openSession(flags, { spec })
    .then(({ settings, environment }) => validateSpecs(settings, environment))
    .catch((error: unknown) => failedValidation([problemOf(error, process.env)]));
  for (const warning of validation.warnings) printWarning(warning);
  for (const { message } of validation.errors) printError(message);
  const text = flags.format === 'json' ? jsonText(validation, 2) : summary(validation);
  await printOutput(text, flags.output);
  return validation.valid ? 0 : 2;
}

function summary({ specs }: Validation): string {
  const lines = specs.map(({ spec, format, operations, valid }) => {
    const facts = `${FORMAT_NAMES[format]}, ${counted(operations, 'operation')}`;
    return `${inert(printable(spec))}: ${valid ? 'valid' : 'not valid'} (${facts})\n`;
  });
  return lines.join('');
}
