// Mocha's JSON report, which says nothing of a failure that gets a second try.
const { reporters } = require('mocha');

module.exports = class extends reporters.JSON {
  constructor(runner, options) {
    super(runner, options);
    runner.on('retry', (test, { stack }) =>
      console.log(`UNSTEADY ${test.fullTitle()}\n${stack}\n`),
    );
  }
};
