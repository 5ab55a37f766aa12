import type { Directive, Inventory } from './Inventory.js';
import { normalize, type Tag } from './template.js';

/** The project's directives that a tag uses, by its name, its attributes or its classes. */
export function directivesOn(tag: Tag, { directives }: Inventory): Directive[] {
  const matching = (key: string, kind: string): Directive[] =>
    directives.get(key)?.filter(({ restrict }) => restrict.includes(kind)) ?? [];
  const classes = tag.attributes.find(({ name }) => name === 'class')?.value.split(/\s+/) ?? [];
  return [
    ...matching(tag.key, 'E'),
    ...tag.attributes.flatMap(({ key }) => matching(key, 'A')),
    ...classes.flatMap((name) => matching(normalize(name), 'C')),
  ];
}

/** Whether a tag is AngularJS's `<react-component>`. Angular's has `[component]`. */
export const isReactComponent = (tag: Tag): boolean =>
  (tag.key === 'reactcomponent' || tag.attributes.some(({ key, value }) => key === 'reactcomponent' && !value)) &&
  !tag.attributes.some(({ name }) => name === '[component]');
