// Lets Node specs require TypeScript.
require('tsx/cjs');

// These specs install, build and start browsers. The limit only stops a hang.
jasmine.DEFAULT_TIMEOUT_INTERVAL = 300_000;
