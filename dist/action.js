import { startAction } from './chunks/index.js';

await startAction();
