#!/usr/bin/env node
import { startCli } from './chunks/index.js';

await startCli();
