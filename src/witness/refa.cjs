// Bundled by itself, so that load-refa.ts can require it: see scripts/build/bundle.ts.
module.exports = require('refa');
