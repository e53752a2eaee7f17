import { type NativeGenerator, OUTPUT_FOLDER, SPEC_FILE } from '../generator.ts';
import { goModule } from './go-module.ts';

export const oapiCodegen: NativeGenerator = {
  name: 'oapi-codegen',
  command: 'oapi-codegen',
  install: 'go install github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen@v2.9.0',
  readsSwagger: false,
  plan: ({ packageName, importName }) => ({
    args: ['-config', 'config.json', SPEC_FILE],
    configs: {
      'config.json': {
        package: importName,
        output: `${OUTPUT_FOLDER}/client.gen.go`,
        generate: { models: true, client: true },
        // The default, `Response`, collides with the schemas that many specs name so.
        'output-options': { 'response-type-suffix': 'HTTPResponse' },
      },
    },
    // It asks Go about imports that it does not know, and Go must not download them.
    env: { GOPROXY: 'off', GOTOOLCHAIN: 'local' },
    packaging: (generated) => goModule(packageName, generated),
  }),
};
