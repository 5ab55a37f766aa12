import { createElement, type ReactElement, type ReactNode } from 'react';
import { Router, UNSAFE_LocationContext, UNSAFE_RouteContext, type RouterProps } from 'react-router';
import { useSurroundings } from '../angularjs/react/surroundings.js';
import { LocationHistory } from './LocationHistory.js';
import { useEntry } from './useEntry.js';

export interface LocationRouterProps {
  /** The start of `$location.path()` below which the routes lie. */
  basename?: string;
  children?: ReactNode;
}

const NO_ROUTE = { outlet: null, matches: [], isDataRoute: false };

/**
 * A React Router 6 or 7 router that reads and writes the URL through `$location`.
 *
 * @example
 * <LocationRouter><Routes><Route path="/parts/:sku" element={<Part />} /></Routes></LocationRouter>
 */
export function LocationRouter({ basename, children }: LocationRouterProps): ReactElement {
  const { app } = useSurroundings('<LocationRouter>');
  const navigator = LocationHistory.of(app, '<LocationRouter>');
  const { location, navigationType } = useEntry(navigator);
  const router = createElement(Router, { basename, location, navigationType, navigator } as RouterProps, children);
  // An island inherits the context of one around it, and React Router refuses a router inside another.
  return createElement(
    UNSAFE_LocationContext.Provider,
    { value: null as never },
    createElement(UNSAFE_RouteContext.Provider, { value: NO_ROUTE }, router),
  );
}
