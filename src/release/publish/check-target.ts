import type { SdkPublishing } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';

const NAME = /^\w[\w-]*(?:\.[\w-]+)*$/;

/** Called whenever SDKs are generated, so that a mistake shows before the day of a release. */
export function checkTarget({ path = '.', branch }: SdkPublishing): void {
  if (!path.split('/').every((name) => name === '' || name === '.' || NAME.test(name))) {
    throw new GateError(
      `sdk.publish.path cannot be ${JSON.stringify(path)}. Name a folder inside that repository, ` +
        'such as "clients/orders", in which no name starts with a dot or has a space.',
    );
  }
  if (branch?.split('/').some((name) => !NAME.test(name) || name.endsWith('.lock'))) {
    throw new GateError(
      `sdk.publish.branch cannot be ${JSON.stringify(branch)}. Use a name such as "update-sdks".`,
    );
  }
}
