import { isHtmlTag, isOfFramework, looksLikeDirective } from '../inventory/libraries.js';
import type { Attribute, Tag } from '../inventory/template.js';

/** What a template's expressions need of AngularJS. */
export interface ExpressionFacts {
  /** Tags that link to a route: by `ui-sref` or `ui-state`, or by an address that starts with `#/` or `#!`. */
  routerLinks: number;
  /** The names of the filters that it applies. */
  filters: Set<string>;
  /** The paths that it assigns to, each once. An index stands as a star: `$ctrl.rows.*.name`. */
  writes: string[];
}

/** A string, a name, or an operator. A string that is not closed runs to the end. */
const TOKEN = /"[^"]*"?|'[^']*'?|[\w$]+|\|\||[=!<>]=+|\S/g;
const NAME = /^[A-Za-z_$]/;

const isLink = ({ key, value }: Attribute): boolean =>
  key === 'uisref' || key === 'uistate' || (/^(ng)?href$/.test(key) && /^\s*\/?#[/!]/.test(value));

/** `ng-pattern` takes a regular expression, where `|` is no filter. */
const isExpression = (tag: Tag, { name, key, value }: Attribute): boolean =>
  !value.includes('{{') &&
  !key.endsWith('pattern') &&
  (isOfFramework(name) || looksLikeDirective(name) || !isHtmlTag(tag.name));

function interpolationsIn(text: string): string[] {
  const starts = text.split('{{').slice(1);
  return starts.flatMap((rest) => (rest.includes('}}') ? rest.slice(0, rest.indexOf('}}')) : []));
}

/** The path before each `=`. */
function targetsIn(tokens: string[]): string[] {
  const targets: string[] = [];
  let path: string[] = [];
  let depth = 0;
  tokens.forEach((token, index) => {
    if (depth > 0) depth += Number(token === '[') - Number(token === ']');
    else if (token === '[' && path.length > 0) {
      path.push('*');
      depth = 1;
    } else if (NAME.test(token)) {
      if (tokens[index - 1] !== '.') path = [token];
      else if (path.length > 0) path.push(token);
    } else if (token !== '.') {
      if (token === '=' && path.length > 0) targets.push(path.join('.'));
      path = [];
    }
  });
  return targets;
}

/** Reads the expressions in a template's text and in its tags. */
export function expressionFacts(text: string, tags: Tag[]): ExpressionFacts {
  const given = tags.flatMap((tag) => tag.attributes.filter((attribute) => isExpression(tag, attribute)));
  // `ng-model` assigns to its expression.
  const sources = given.map(({ key, value }) => (key === 'ngmodel' ? `${value} =` : value));
  const expressions = [...sources, ...interpolationsIn(text)].map((source): string[] => source.match(TOKEN) ?? []);
  return {
    routerLinks: tags.filter(({ attributes }) => attributes.some(isLink)).length,
    filters: new Set(
      expressions.flatMap((tokens) => tokens.filter((each, at) => tokens[at - 1] === '|' && NAME.test(each))),
    ),
    writes: [...new Set(expressions.flatMap(targetsIn))],
  };
}
