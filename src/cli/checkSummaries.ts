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
  'old-react': 'React is older than 16.8, which this package needs.',
  'removed-in-react-19': 'The code uses something that React 19 has removed.',
  'react-version-drift': 'A host and its remote have different versions of React.',
  'shared-config-mismatch': 'A host and its remote share a package with different settings.',
  'missing-shared': 'A package that a page must have only once is not shared.',
  'shared-dependency-candidate': 'Several apps each bundle a package that they could share.',
  'duplicate-expose-name': 'Several remotes expose a module under the same name.',
  'orphan-expose': 'A remote exposes a module that no host uses.',
  'missing-expose': 'A host uses a module that its remote does not expose.',
  'circular-dependency': 'Federated apps load each other in a circle.',
};
