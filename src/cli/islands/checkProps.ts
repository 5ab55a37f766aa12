import { fold, isOwnAttribute } from '../../angularjs/bindings/attributes.js';
import { dashed } from '../../core/props/names.js';
import type { Inventory } from '../inventory/Inventory.js';
import { isOfLibrary } from '../inventory/libraries.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { attributeOf, type Attribute, type Tag } from '../inventory/template.js';
import { nearest } from '../nearest.js';
import { keyOf } from '../project/syntax.js';
import type { Report } from '../Report.js';
import { checkCallback, parse } from './checkCallback.js';
import { checkJsx, checkSpelling } from './checkJsx.js';
import { checkValue } from './checkValue.js';
import type { IslandTag } from './IslandTag.js';

/** What any element may have, whatever its directive. */
const COMMON = new RegExp(
  '^((data-|x-)?ng[-:_].*|aria-.*|on[a-z]+|.*:.*|id|class|style|title|role|tabindex|hidden|lang|dir|slot|is|draggable|contenteditable|spellcheck|' +
    'translate|accesskey|autofocus|inert|popover|item\\w+|xmlns|transclude)$',
);

/** What a form control has beside its props. */
const OF_CONTROLS = /^(name|required|disabled|readonly|min|max|minlength|maxlength|pattern)$/;

/** The props of all that have this name, if those of each are known. */
function declaredBy(name: string | undefined, { names }: Inventory): string[] | undefined {
  const lists = name === undefined ? undefined : names.get(name);
  return lists?.every((list) => !!list) ? lists.flat() : undefined;
}

/** What `<react-component>` itself reads. */
const OWN_ATTRIBUTES = ['name', 'props', 'component', 'watch-depth', 'react-when'];

/** A near miss of an attribute that the tag lacks. */
export function checkOwnAttributes(tag: Tag, { directives }: Inventory, report: Report): void {
  const absent = OWN_ATTRIBUTES.filter((name) => !attributeOf(tag, fold(name)));
  for (const attribute of tag.attributes) {
    const meant = !directives.has(attribute.key) && nearest(attribute.name, absent);
    if (meant)
      report.fault(
        'unknown-prop',
        attribute,
        `<${tag.name}> has no attribute "${attribute.name}". Did you mean "${meant}"?`,
      );
  }
}

/** The keys of a `props` literal. All of them reach the component, so only a near miss of an absent prop is a fault. */
export function checkPropsLiteral(island: IslandTag, inventory: Inventory, report: Report): void {
  const { tag } = island;
  if (checkJsx(island, (each) => each.key === 'props', report)) return;
  const attribute = attributeOf(tag, 'props');
  if (attribute) checkValue(attribute, island, true, report);
  const literal = attribute && parse(attribute.value);
  if (literal?.type !== 'ObjectExpression') return;
  const name = attributeOf(tag, 'component') ? undefined : attributeOf(tag, 'name')?.value;
  const declared = declaredBy(name, inventory) ?? [];
  const keys = literal.properties.map(keyOf);
  for (const property of literal.properties) {
    const key = keyOf(property);
    if (!key || property.type !== 'ObjectProperty') continue;
    const place = { file: tag.file, line: attribute!.line + property.loc!.start.line - 1 };
    const meant =
      !declared.includes(key) &&
      nearest(
        key,
        declared.filter((prop) => !keys.includes(prop)),
      );
    if (meant) report.fault('unknown-prop', place, `"${name}" has no prop "${key}". Did you mean "${meant}"?`);
    checkCallback(key, property.value, { name: key, place, canBind: false }, inventory, report);
  }
}

/**
 * The checks of an island's attributes. `onPlainElements` has the attributes that the project
 * also puts where only a directive can give them a meaning.
 */
export function checkAttributes(
  island: IslandTag,
  onPlainElements: Set<string>,
  inventory: Inventory,
  report: Report,
): void {
  const { tag, directives, isShared, isBoundByAngular } = island;
  const lists = directives.map(({ props, componentName }) => props ?? declaredBy(componentName, inventory));
  const declared = lists.every((list) => !!list) ? lists.flat() : undefined;
  const matches = ({ key, name }: Attribute, prop: string): boolean => [key, fold(name)].includes(fold(prop));
  const absent = declared?.filter((prop) => !tag.attributes.some((attribute) => matches(attribute, prop))) ?? [];
  // A shell has bindings of its own, which are not read.
  const isShell = directives.some(({ pairedAs }) => pairedAs === 'shell');
  const isOwnElement = directives.some(({ name }) => fold(name) === tag.key);
  // `data-` is plain data, except in a template that writes its directives so.
  const isData = ({ name }: Attribute): boolean =>
    name.startsWith('data-') &&
    !tag.attributes.some((other) => other.name.startsWith('data-') && declared!.some((prop) => matches(other, prop)));
  const mayServeOthers = (attribute: Attribute): boolean =>
    !isOwnElement ||
    isShared ||
    onPlainElements.has(attribute.key) ||
    !parse(attribute.value) ||
    isData(attribute) ||
    /^data-(test|qa|cy|e2e)/.test(attribute.name);

  const propOf = (attribute: Attribute): string | undefined => declared?.find((prop) => matches(attribute, prop));
  const isExpression = (attribute: Attribute): boolean =>
    directives.every(({ notExpressions }) => notExpressions?.every((other) => !matches(attribute, other)));
  const isOthers = ({ name, key }: Attribute): boolean =>
    COMMON.test(name) || inventory.directives.has(key) || inventory.foreignNames.has(key);
  const takesExpression = (attribute: Attribute): boolean =>
    isExpression(attribute) &&
    (declared
      ? !!propOf(attribute)
      : !isOthers(attribute) && !isOfLibrary(attribute.name) && !attribute.name.startsWith('data-'));

  if (checkJsx(island, takesExpression, report)) return;
  for (const attribute of tag.attributes) {
    const { name, key, value } = attribute;
    if (isOwnAttribute(key) || isDynamic(name)) continue;
    const prop = propOf(attribute);
    if (prop && isBoundByAngular && !declared!.includes(name) && checkSpelling(attribute, prop, tag, report)) continue;
    if (isExpression(attribute) && (prop || !declared)) {
      const site = { name, place: attribute, canBind: !isBoundByAngular };
      checkCallback(prop ?? name, parse(value), site, inventory, report);
    }
    if (takesExpression(attribute)) checkValue(attribute, island, !!prop, report);

    if (!declared || prop || isOthers(attribute)) continue;
    if (OF_CONTROLS.test(name) && attributeOf(tag, 'ngmodel')) continue;
    const meant = nearest(key, absent.map(fold));
    const text = `${isOwnElement ? `<${tag.name}>` : dashed(directives[0].name)} has no prop "${name.replace(/^(data|x)-/, '')}"`;
    if (meant) {
      report.fault(
        'unknown-prop',
        attribute,
        `${text}. Did you mean "${dashed(absent.find((other) => fold(other) === meant)!)}"?`,
      );
    } else if (isOfLibrary(name) || isShell) {
      continue;
    } else if (mayServeOthers(attribute)) {
      report.undecided(
        'unknown-prop',
        attribute,
        `${text}, but it may be meant for another directive, a script or a style.`,
      );
    } else {
      report.fault(
        'unknown-prop',
        attribute,
        `${text}, so it has no effect. Add it to the props (${declared.join(', ') || 'none'}), or remove it.`,
      );
    }
  }
}
