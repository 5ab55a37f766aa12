import { useLayoutEffect, useRef, useState } from 'react';
import { useReport } from '../core/tree/useReport.js';

/** Gives an error from outside a render to the nearest boundary, or once the component has gone, to its host. */
export function useThrow(): (error: unknown) => void {
  const [thrown, setThrown] = useState<{ error: unknown }>();
  const report = useReport();
  const mounted = useRef(false);
  useLayoutEffect(() => {
    mounted.current = true;
    return () => void (mounted.current = false);
  }, []);
  if (thrown) throw thrown.error;
  return (error) => (mounted.current ? setThrown({ error }) : report(error));
}
