import { describe, fault } from '../../core/errors.js';
import { isInterpolated } from '../privateApi.js';
import type { WatchDepth } from '../watch/depth.js';
import type { WatchSource } from '../watch/Watch.js';
import { findAttribute } from './attributes.js';
import { PropBinding, type BindingSource } from './Binding.js';
import { isHtmlAttribute, isPlainText } from './plainText.js';
import type { Site } from './Site.js';

/** Options for one prop of a `reactDirective`. */
export interface PropOptions {
  /** Overrides the element's `watch-depth` for this prop. */
  watchDepth?: WatchDepth;
  /** `false` passes a function as it is, without `$apply` around it. */
  wrapApply?: boolean;
  /** The attribute is an expression (`<`, the default), text (`@`), or a statement that gets `$event` (`&`). */
  binding?: '<' | '@' | '&';
  /** With `&`: the names under which the statement sees the callback's arguments. */
  locals?: readonly string[];
}

type Parsed = Pick<WatchSource, 'expression' | 'sourceText'>;

function parseAttribute({ app, scope, attrs }: Site, key: string, { binding = '<', locals }: PropOptions): Parsed {
  if (locals && (binding !== '&' || !Array.isArray(locals)))
    throw fault("locals names a callback's arguments. Write { binding: '&', locals: ['item'] }.");
  if (binding === '@') return { expression: () => attrs[key] };
  if (binding === '&') {
    const statement = app.parse(attrs[key]);
    const callback = (...args: unknown[]): unknown =>
      statement(scope, {
        $event: args[0],
        ...Object.fromEntries(locals?.map((local, index) => [local, args[index]]) ?? []),
      });
    return { expression: () => callback };
  }
  if (binding !== '<') throw fault(`there is no binding ${describe(binding)}. Use <, @ or &.`);
  const expression = isInterpolated(attrs, key) ? () => scope.$eval(attrs[key]) : app.parse(attrs[key]);
  return { expression, sourceText: attrs[key] };
}

/** @internal What to watch for the attribute `name`. One that is absent, or cannot be read, gives `undefined`. */
export function attributeSource(site: Site, name: string, options: PropOptions = {}): BindingSource {
  const { app, scope, attrs } = site;
  const key = findAttribute(attrs, name);
  let parsed: Parsed | undefined;
  try {
    if (key) parsed = parseAttribute(site, key, options);
  } catch (error) {
    site.reportBinding(name, error);
  }
  const { expression, sourceText } = parsed ?? { expression: app.parse('undefined') };
  const depth = options.watchDepth ? app.depth(options.watchDepth) : site.depth;
  return { name, scope, expression, depth, sourceText };
}

/** @internal Binds the attribute `name` to the prop of that name. */
export const bindAttribute = (site: Site, name: string, options?: PropOptions | null): PropBinding =>
  new PropBinding(attributeSource(site, name, options ?? {}), options?.wrapApply);

/** @internal As `bindAttribute`, where nothing lists the props. HTML's own attributes may then hold plain text. */
export function bindUnlisted(site: Site, key: string): PropBinding[] {
  const { attrs, scope } = site;
  if (!isHtmlAttribute(site, key)) return [bindAttribute(site, key)];
  if (!isInterpolated(attrs, key)) return isPlainText(site, attrs[key]) ? [] : [bindAttribute(site, key)];
  // `$parse` keeps no record of a failure, and would try again in every digest.
  let plain: string | undefined;
  const expression = (): unknown => {
    if (attrs[key] !== plain && !isPlainText(site, attrs[key])) return scope.$eval(attrs[key]);
    plain = attrs[key];
    return undefined;
  };
  return [new PropBinding({ ...attributeSource(site, key), expression })];
}

/** Binds a value that comes from elsewhere, as if the attribute `name` gave it. */
export const bindValue = (site: Site, name: string, value: unknown, options?: PropOptions | null): PropBinding =>
  new PropBinding({ ...attributeSource(site, name, options ?? {}), expression: () => value }, options?.wrapApply);
