export { GateError, compare, gate, generateTests, render } from './chunks/index.js';
