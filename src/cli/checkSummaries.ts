import type { Check } from './Report.js';

/** What each check finds, in one sentence. */
export const CHECK_SUMMARIES: Record<Check, string> = {
  'unknown-component': 'An island names a component that nothing registers.',
  'invalid-watch-depth': 'A watch depth has a value that does not exist.',
  'unknown-prop': 'An island has an attribute that is none of its props.',
  'unclosed-island': 'A self-closing island swallows what follows it.',
  'call-as-callback': 'A callback prop is given the result of a call, instead of a function.',
  'misspelt-tag': 'A tag that nothing registers has nearly the name of a registered one.',
  'not-an-expression': 'A prop has a value that AngularJS cannot read as an expression.',
  'invalid-react-when': 'A react-when attribute has a value that does not exist.',
  'jsx-habit': 'An island is written as in JSX, which AngularJS reads in another way.',
  'interpolated-prop': 'A prop that takes an expression has {{ }} in it.',
  'duplicate-tag': 'A tag is registered twice in one app, so AngularJS throws multidir.',
  'old-ui-router': 'UI-Router 0.x is loaded beside ngreact-islands/ui-router, which needs version 1.',
  'old-react': 'React is older than 16.8, which this package needs.',
  'removed-in-react-19': 'The code uses something that React 19 has removed.',
  'react-version-drift': 'A host and its remote have different versions of React.',
  'shared-config-mismatch': 'A host and its remote share a package with settings that disagree.',
  'missing-shared': 'An app does not share React, or a dependency that another app shares.',
  'shared-dependency-candidate': 'Several apps each bundle a package that they could share.',
  'duplicate-expose-name': 'One name is exposed twice.',
  'orphan-expose': 'A remote exposes a module that no host uses.',
  'missing-expose': 'A host uses a module that its remote does not expose.',
  'circular-dependency': 'Federated apps load each other in a circle.',
};
