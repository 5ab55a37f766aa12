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
import { checkAttributes, checkOwnAttributes, checkPropsLiteral } from './checkProps.js';
import { checkBindings } from './checkValue.js';
import type { IslandFacts } from './IslandFacts.js';
import type { IslandTag } from './IslandTag.js';
import { markReader } from './markReader.js';
import type { Modules } from './modules/Modules.js';
import { TagChecker } from './TagChecker.js';

/** Runs the checks of islands. */
export function checkIslands(
  project: Project,
  inventory: Inventory,
  facts: IslandFacts,
  modules: Modules,
  report: Report,
): void {
  const lookups = [...inventory.lookups];
  const tagChecker = report.wants('misspelt-tag') && new TagChecker(project, inventory, facts, modules, report);
  const checksProps = report.wants(
    'unknown-prop',
    'call-as-callback',
    'not-an-expression',
    'jsx-habit',
    'interpolated-prop',
  );
  const marksOf = markReader(project, inventory, facts);
  const islands: IslandTag[] = [];
  const onPlainElements = new Set<string>();
  for (const depth of inventory.watchDepths) checkChoice(DEPTH, depth, report);

  for (const template of templatesOf(project, inventory)) {
    const marks = marksOf(template);
    for (const tag of tagsOf(template)) {
      const directives = directivesOn(tag, inventory);
      const react = directives.filter((directive) => directive.kind === 'react');
      const isGeneric = isReactComponent(tag);
      if (tagChecker) tagChecker.note(tag, template);
      if (directives.length === 0 && !isGeneric && isHtmlTag(tag.name)) {
        for (const { name, key } of tag.attributes) if (looksLikeDirective(name)) onPlainElements.add(key);
      }
      const isIsland = isGeneric || react.length > 0 || tag.key === 'reactremote';
      const when = attributeOf(tag, 'reactwhen');
      // `replaceComponent` can make an island of any component, also of one that is not in the project.
      if (when && (isIsland || !inventory.directives.has(when.key)))
        checkChoice(WHEN, { ...when, text: when.value }, report);
      if (!isIsland && report.wants('interpolated-prop')) checkBindings(tag, directives, marks, report);
      if (!isIsland) continue;

      const [depth, name] = ['watchdepth', 'name'].map((key) => attributeOf(tag, key));
      if (depth) checkChoice(DEPTH, { ...depth, text: depth.value }, report);
      if (report.wants('unclosed-island')) checkClosed(tag, template, project, inventory, report);
      if (isGeneric && name?.value && !attributeOf(tag, 'component'))
        lookups.push({ ...name, text: name.value.trim() });
      if (!checksProps) continue;
      if (isGeneric) checkOwnAttributes(tag, inventory, report);
      const island = {
        tag,
        template,
        directives: react,
        isShared: react.length < directives.length,
        isBoundByAngular: react.length > 0 && react.every((each) => facts.isBoundByAngular(each)),
        marks,
      };
      if (react.length) islands.push(island);
      else checkPropsLiteral(island, inventory, report);
    }
  }
  for (const island of islands) checkAttributes(island, onPlainElements, inventory, report);
  if (tagChecker) tagChecker.finish();
  if (report.wants('unknown-component')) checkNames(project, inventory, lookups, report);
}
