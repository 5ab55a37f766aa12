import { directivesOn, isReactComponent } from '../inventory/directivesOn.js';
import type { Inventory } from '../inventory/Inventory.js';
import { isHtmlTag, looksLikeDirective } from '../inventory/libraries.js';
import { templatesOf } from '../inventory/takeInventory.js';
import { attributeOf, tagsOf } from '../inventory/template.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';
import { checkChoice, DEPTH, WHEN } from './checkChoice.js';
import { checkClosed } from './checkClosed.js';
import { checkNames } from './checkNames.js';
import { checkAttributes, checkOwnAttributes, checkPropsLiteral, type IslandTag } from './checkProps.js';
import { TagChecker } from './TagChecker.js';

/** Runs the checks of islands. */
export function checkIslands(project: Project, inventory: Inventory, report: Report): void {
  const lookups = [...inventory.lookups];
  const tagChecker = new TagChecker(inventory);
  const islands: IslandTag[] = [];
  const onPlainElements = new Set<string>();
  for (const depth of inventory.watchDepths) checkChoice(DEPTH, depth, report);

  for (const template of templatesOf(project, inventory)) {
    for (const tag of tagsOf(template)) {
      const directives = directivesOn(tag, inventory);
      const react = directives.filter((directive) => directive.kind === 'react');
      const isGeneric = isReactComponent(tag);
      tagChecker.note(tag);
      if (directives.length === 0 && !isGeneric && isHtmlTag(tag.name)) {
        for (const { name, key } of tag.attributes) if (looksLikeDirective(name)) onPlainElements.add(key);
      }
      const isIsland = isGeneric || react.length > 0 || tag.key === 'reactremote';
      const when = attributeOf(tag, 'reactwhen');
      // `replaceComponent` can make an island of any component, also of one that is not in the project.
      if (when && (isIsland || !inventory.directives.has(when.key)))
        checkChoice(WHEN, { ...when, text: when.value }, report);
      if (!isIsland) continue;

      const [depth, name] = ['watchdepth', 'name'].map((key) => attributeOf(tag, key));
      if (depth) checkChoice(DEPTH, { ...depth, text: depth.value }, report);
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
