import fc from 'fast-check';

/** Expects a run of `fc.check` to have passed, and shows its smallest counterexample and error where it has not. */
export function expectPassed(result) {
  expect(result.failed && `${fc.defaultReportMessage(result)}\n${result.errorInstance}`).toBe(false);
}

export const expectProperty = (property, numRuns = 100) => expectPassed(fc.check(property, { numRuns }));
