import type { Inventory } from '../inventory/Inventory.js';
import {
  isHtmlTag,
  isOfFramework,
  isOfLibrary,
  isStandardName,
  looksLikeDirective,
  plainName,
} from '../inventory/libraries.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import type { Attribute, Tag } from '../inventory/template.js';

const isStandard = ({ name, value }: Attribute): boolean =>
  isStandardName(name) || (name === 'translate' && /^(yes|no)$/.test(value));

/** `<quote>` is only a word, unless it is given something. */
const mayBeDirective = ({ name, attributes }: Tag): boolean =>
  /^[a-z][\w-]*$/.test(name) &&
  (name.includes('-') ||
    isOfLibrary(name) ||
    attributes.some((each) => !/^(class|id|style|ng-(if|show|hide))$/.test(each.name)));

/**
 * Returns a function that names the directive of a library that a tag seems to use. The tag's other attributes are most
 * likely options of that one. `isOwn` says that it has a directive of the project's.
 */
export function foreignFinder(
  inventory: Inventory,
  customElements: Set<string>,
): (tag: Tag, isOwn: boolean) => string | undefined {
  const { directives, foreignNames } = inventory;
  const slots = inventory.slotTags();
  const isUnknown = ({ name, key }: Tag | Attribute): boolean =>
    !isOfFramework(name) && !directives.has(key) && !slots.has(key) && !customElements.has(key) && !isDynamic(name);

  return (tag, isOwn) => {
    const isPlain = !isOwn && isHtmlTag(tag.name);
    if (!isOwn && !isPlain && isUnknown(tag) && (foreignNames.has(tag.key) || mayBeDirective(tag)))
      return plainName(tag.name);
    const unknown = tag.attributes.filter((each) => isUnknown(each) && !isStandard(each));
    const certain = unknown.filter(
      ({ name, key }) => foreignNames.has(key) || (isOfLibrary(name) && (!isOwn || /^(data-)?(uib?|md)-/.test(name))),
    );
    const likely = isPlain ? unknown.filter(({ name }) => looksLikeDirective(name)) : [];
    // An option has a value, and mostly a longer name than its directive.
    const bare = likely.filter(({ value }) => !value);
    const names = ([certain, bare].find((list) => list.length > 0) ?? likely).map(({ name }) => plainName(name));
    return names.sort((a, b) => a.length - b.length)[0];
  };
}
