import { useContext } from 'react';
import { HostContext } from './HostContext.js';
import type { Island } from './Island.js';

/** Sends an error to the handler of the island's host, or outside an island, to the console. */
export function useReport(): (error: unknown) => void {
  const { tree }: Partial<Island> = useContext(HostContext) ?? {};
  return (error) => (tree ? tree.report(error) : console.error(error));
}
