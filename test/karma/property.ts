import fc from 'fast-check';

/** Expects the property to hold, and shows fast-check's smallest counterexample where it does not. */
export function expectProperty(property, numRuns = 100) {
  const result = fc.check(property, { numRuns });
  expect(result.failed && `${fc.defaultReportMessage(result)}\n${result.errorInstance}`).toBe(false);
}
