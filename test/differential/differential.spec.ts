// Runs generated apps under the real ngReact or react2angular and under us, and compares what they observe.
import fc from 'fast-check';
import { run } from '../karma/run';
import * as arbitrary from './arbitraries';
import { ours, peer } from './bridges';
import { findUnlisted } from './compare';
import { observe } from './observe';

const APPS_PER_SPEC = 60;

/** `SEEDS=7` runs that seed, and `SEEDS=1-50` those fifty. */
const [firstSeed, lastSeed = firstSeed] = (run.SEEDS || '1').split('-').map(Number);

async function expectNoUnlistedDifference(api, seed) {
  const property = fc.asyncProperty(arbitrary.app(api), arbitrary.actions, async (app, actions) => {
    const peerRun = await observe(app, actions, peer).catch(() => undefined);
    // A few apps crash AngularJS under the peer, which leaves nothing to compare with.
    fc.pre(!!peerRun);
    const ourRun = await observe(app, actions, ours);
    const unlisted = findUnlisted(app, actions, peerRun, ourRun);
    if (unlisted) throw new Error(unlisted);
  });
  const result = await fc.check(property, { seed, numRuns: APPS_PER_SPEC });
  // As a context, since Jasmine cuts a long value short.
  const report = result.failed ? `${fc.defaultReportMessage(result)}\n${result.errorInstance.message}\n` : '';
  expect(result.failed).withContext(report).toBe(false);
}

// The peers need `ReactDOM.render`. React 16 has us use it too, and 18 is the last that has it.
if (run.REACT === '16' || run.REACT === '18') {
  describe("a generated app differs from the peer's only as the docs say,", () => {
    for (let seed = firstSeed; seed <= lastSeed; seed++) {
      for (const api of ['react-component', 'reactDirective', 'react2angular']) {
        it(`with ${api} and seed ${seed}`, () => expectNoUnlistedDifference(api, seed));
      }
    }
  });
}
