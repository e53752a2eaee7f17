import { problemOf } from '../gate/problem-of.ts';
import { secretsIn } from './secrets.ts';
import { runAction } from './run-action.ts';
import { StepLog } from './step-log.ts';

const log = new StepLog(secretsIn(process.env));
try {
  process.exitCode = (await runAction(process.env, log)) ? 0 : 1;
} catch (error) {
  log.error(problemOf(error, process.env).message);
  process.exitCode = 1;
}
log.flush();
