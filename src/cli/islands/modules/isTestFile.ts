import { TEST_FILE } from '../../project/fileKinds.js';

/** Whether a file is a test or a mock, and so no part of what an app loads. */
export const isTestFile = (file: string): boolean =>
  TEST_FILE.test(file) || /(^|[/._-])(mocks?|fixtures|specs)[/.]/i.test(file);
