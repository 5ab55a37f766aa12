import { version } from 'react';
import { message, withStackOf } from '../core/errors.js';

const REMEDIES = {
  'bad-options': 'Correct the options.',
  'bad-url': 'Give an http or https URL.',
  network: "Check that the server is up, that it allows this origin (CORS), and that the page's CSP allows it.",
  http: 'Check the URL, and that the remote is deployed.',
  timeout: 'Check the server, or raise the timeout.',
  html: 'The server probably answers unknown paths with index.html. Check the URL.',
  'mime-type': 'Have the server send it as text/javascript.',
  syntax: 'Check that the file is built JavaScript, and complete.',
  'wrong-format': 'Set format to what the remote was built as.',
  evaluation: 'Fix the remote, and check that format is what it was built as.',
  'missing-export': 'Set export to the name of a component.',
  'missing-shared': "Add it to shared, or for an ES module to the page's import map.",
  integrity: 'Update the integrity hash if the remote has been redeployed.',
  'too-large': 'Split the remote, or load it as an ES module.',
  csp: "Pass the page's nonce, or load the remote as an ES module.",
  'old-runtime': 'Update that package.',
  render: 'Fix the remote, or the props that it is given.',
};

/** What one React says of another's JSX runtime, elements or hooks, in development and in production. */
const REACT_CLASH = new RegExp(
  [
    /\bReact(CurrentOwner|CurrentDispatcher|CurrentBatchConfig|DebugCurrentFrame)\b|_INTERNALS_DO_NOT_USE/,
    /recentlyCreatedOwnerStacks|getOwner|(reading|property) ['"]([AHST]|use[A-Z]\w+)['"]/,
    /older version of React|Invalid hook call|React error #(321|525)\b|keys \{\$\$typeof|%7B%24%24typeof/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const clashRemedy = (): string =>
  `It seems to bring parts of another React than the page's ${version}. ` +
  'Build it to share react/jsx-runtime, as well as react and react-dom.';

/** What kind of fault it was. docs/remotes.md lists them. */
export type RemoteErrorCode = keyof typeof REMEDIES;

/** Why a remote could not be shown. The message holds the URL, the reason and the remedy. */
export interface RemoteError extends Error {
  code: RemoteErrorCode;
  /** Empty where the function that was to give the URL has failed. */
  url: string;
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function remoteError(code: RemoteErrorCode, url: string, reason: string, cause?: unknown): RemoteError {
  const isClash = (code === 'evaluation' || code === 'render') && REACT_CLASH.test(reason);
  const remedy = isClash ? clashRemedy() : REMEDIES[code];
  const text = `cannot load the remote${url && ` ${url}`}: ${reason.replace(/\.$/, '')}. ${remedy}`;
  return Object.assign(new Error(message(text)), { name: 'RemoteError', code, url, cause });
}

/** Puts another remedy in place of the usual one. */
export function withRemedy(error: RemoteError, remedy?: string): RemoteError {
  if (remedy) error.message = error.message.replace(REMEDIES[error.code], remedy);
  return error;
}

/** For what a remote has thrown after it loaded. */
export function renderError(url: string, cause: unknown): RemoteError {
  const error = withStackOf(cause, remoteError('render', url, `it threw: ${reasonOf(cause)}`, cause));
  const lacksChunk = /Loading (CSS )?chunk|dynamically imported module/.test(error.message);
  return withRemedy(error, lacksChunk ? 'If it was redeployed since it loaded, call retry.' : undefined);
}

export function refuseOptions(url: string, reason: string): never {
  throw remoteError('bad-options', url, reason);
}

export const isRemoteError = (error: unknown): error is RemoteError =>
  (error as Error | undefined)?.name === 'RemoteError';

/** Sorts what a remote's code threw as it was parsed or run. Browsers give no more than their message. */
export function evaluationError(url: string, error: unknown): RemoteError {
  if (isRemoteError(error)) return error;
  const reason = reasonOf(error);
  const { name } = Object(error) as Error;
  const isSyntax = name === 'SyntaxError';
  if (
    isSyntax
      ? /\b(import|export)\b/.test(reason) && !/provide|not found/.test(reason)
      : name === 'ReferenceError' && /\b(require|module|exports|define)\b/.test(reason)
  ) {
    return remoteError('wrong-format', url, reason, error);
  }
  if (/module specifier|bare specifier|provide an export/i.test(reason))
    return remoteError('missing-shared', url, reason, error);
  return remoteError(isSyntax ? 'syntax' : 'evaluation', url, reason, error);
}
