import { realpathSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { searchPath } from '../../programs/program-environment.ts';
import { type NativeGenerator, OUTPUT_FOLDER, SPEC_FILE } from '../generator.ts';

export const pythonClient: NativeGenerator = {
  name: 'openapi-python-client',
  command: 'openapi-python-client',
  install: 'pipx install openapi-python-client==0.29.1',
  readsSwagger: false,
  plan: ({ packageName, importName, version }, { program, env }) => ({
    args: [
      'generate',
      ...['--path', SPEC_FILE],
      ...['--output-path', OUTPUT_FOLDER],
      ...['--config', 'config.json'],
      '--overwrite',
    ],
    configs: {
      'config.json': {
        project_name_override: packageName,
        package_name_override: importName,
        package_version_override: version,
      },
    },
    env: {
      // It formats with the ruff of its own virtual environment, which pipx keeps off the PATH.
      PATH: [dirname(realpathSync(program)), ...searchPath(env)].join(delimiter),
      RUFF_NO_CACHE: 'true',
    },
    omissions: (output) => /^Warning\(s\) encountered.*?\n(.*)/ms.exec(output)?.[1],
  }),
};
