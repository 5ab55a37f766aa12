import { faultFrom } from '../core/errors.js';

/** Calls one of the host's callbacks from an effect, where a throw would unmount the host. */
export function callOption(name: string, call: () => void, report: (error: unknown) => void): void {
  try {
    call();
  } catch (error) {
    report(faultFrom(`a remote's ${name} threw`, error));
  }
}
