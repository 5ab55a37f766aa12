import { WATCH_DEPTHS } from '../../angularjs/watch/depth.js';
import { directivesOn, isReactComponent } from '../inventory/directivesOn.js';
import type { Inventory, Mention } from '../inventory/Inventory.js';
import { isHtmlTag, looksLikeDirective } from '../inventory/libraries.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { templatesOf } from '../inventory/takeInventory.js';
import { attributeOf, tagsOf } from '../inventory/template.js';
import { nearest } from '../nearest.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';
import { checkClosed } from './checkClosed.js';
import { checkNames } from './checkNames.js';
import { checkAttributes, checkOwnAttributes, checkPropsLiteral, type IslandTag } from './checkProps.js';
import { TagChecker } from './TagChecker.js';

function checkDepth(depth: Mention, report: Report): void {
  const { text } = depth;
  if (!text || (WATCH_DEPTHS as readonly string[]).includes(text)) return;
  if (isDynamic(text)) return report.undecided('invalid-watch-depth', depth, 'This watch depth is filled in later.');
  const meant = nearest(text.replace(/['\s]/g, ''), WATCH_DEPTHS);
  const fix = meant ? `Did you mean "${meant}"?` : `Use ${WATCH_DEPTHS.join(', ')}.`;
  report.fault('invalid-watch-depth', depth, `There is no watch depth "${text}", so "value" is used. ${fix}`);
}

/** Runs the checks of islands. */
export function checkIslands(project: Project, inventory: Inventory, report: Report): void {
  const lookups = [...inventory.lookups];
  const tagChecker = new TagChecker(inventory);
  const islands: IslandTag[] = [];
  const onPlainElements = new Set<string>();
  for (const depth of inventory.watchDepths) checkDepth(depth, report);

  for (const template of templatesOf(project, inventory)) {
    for (const tag of tagsOf(template)) {
      const directives = directivesOn(tag, inventory);
      const react = directives.filter((directive) => directive.kind === 'react');
      const isGeneric = isReactComponent(tag);
      tagChecker.note(tag);
      if (directives.length === 0 && !isGeneric && isHtmlTag(tag.name)) {
        for (const { name, key } of tag.attributes) if (looksLikeDirective(name)) onPlainElements.add(key);
      }
      if (!isGeneric && !react.length && tag.key !== 'reactremote') continue;

      const [depth, name] = ['watchdepth', 'name'].map((key) => attributeOf(tag, key));
      if (depth) checkDepth({ ...depth, text: depth.value }, report);
      checkClosed(tag, template, project, inventory, report);
      if (isGeneric && name?.value && !attributeOf(tag, 'component'))
        lookups.push({ ...name, text: name.value.trim() });
      if (isGeneric) checkOwnAttributes(tag, inventory, report);
      if (react.length) islands.push({ tag, directives: react, isShared: react.length < directives.length });
      else checkPropsLiteral(tag, inventory, report);
    }
  }
  for (const island of islands) checkAttributes(island, onPlainElements, inventory, report);
  tagChecker.report(project, report);
  checkNames(project, inventory, lookups, report);
}
