import angular, { type IPromise } from 'angular';

/**
 * Lets a `$q` promise be rejected on purpose with no "possibly unhandled rejection", also in a chain such as
 * `result.then(save)`, which only passes it on. Call the result before that rejection. Other errors stay unhandled.
 */
export function dismissable(promise: IPromise<unknown>): () => void {
  const { then } = promise;
  const links: IPromise<unknown>[] = [];
  let dismissed = false;
  const excuse = (link: IPromise<unknown>): unknown => then.call(link, null, angular.noop);
  const follow = (link: IPromise<unknown>): void => {
    links.push(link);
    if (dismissed) excuse(link);
    link.then = (...handlers: Parameters<typeof then>) => {
      const next = then.apply(link, handlers);
      if (!handlers[1]) follow(next);
      return next as never;
    };
  };
  follow(promise);
  return () => {
    dismissed = true;
    links.forEach(excuse);
  };
}
