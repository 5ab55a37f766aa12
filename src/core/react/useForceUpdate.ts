import { useReducer } from 'react';

/** A function of stable identity that renders the component again. */
export const useForceUpdate = (): (() => void) => useReducer((count: number) => count + 1, 0)[1];
