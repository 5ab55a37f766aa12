import { WATCH_DEPTHS } from '../../angularjs/watch/depth.js';
import { directivesOn, isReactComponent } from '../inventory/directivesOn.js';
import type { Mention } from '../inventory/Inventory.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { takeInventory, templatesOf } from '../inventory/takeInventory.js';
import { attributeOf, tagsOf } from '../inventory/template.js';
import { nearest } from '../nearest.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';
import { checkNames } from './checkNames.js';
import { checkAttributes, checkPropsLiteral } from './checkProps.js';

function checkDepth(depth: Mention, report: Report): void {
  const { text } = depth;
  if (!text || (WATCH_DEPTHS as readonly string[]).includes(text)) return;
  if (isDynamic(text)) return report.undecided('invalid-watch-depth', depth, 'This watch depth is filled in later.');
  const meant = nearest(text.replace(/['\s]/g, ''), WATCH_DEPTHS);
  const fix = meant ? `Did you mean "${meant}"?` : `Use ${WATCH_DEPTHS.join(', ')}.`;
  report.fault('invalid-watch-depth', depth, `There is no watch depth "${text}", so "value" is used. ${fix}`);
}

/** Runs the five checks of islands. */
export function checkIslands(project: Project, report: Report): void {
  const inventory = takeInventory(project);
  const lookups = [...inventory.lookups];
  for (const depth of inventory.watchDepths) checkDepth(depth, report);

  for (const template of templatesOf(project, inventory)) {
    for (const tag of tagsOf(template)) {
      const directives = directivesOn(tag, inventory);
      const react = directives.filter((directive) => directive.kind === 'react');
      const isGeneric = isReactComponent(tag);
      if (!isGeneric && !react.length && tag.key !== 'reactremote') continue;

      const [depth, name] = ['watchdepth', 'name'].map((key) => attributeOf(tag, key));
      if (depth) checkDepth({ ...depth, text: depth.value }, report);
      if (tag.swallows) {
        const text = `HTML has no self-closing <${tag.name} />, so it swallows ${tag.swallows} after it. Close it with </${tag.name}>.`;
        report.fault('unclosed-island', tag, text);
      }
      if (isGeneric && name?.value && !attributeOf(tag, 'component'))
        lookups.push({ ...name, text: name.value.trim() });
      if (!react.length) checkPropsLiteral(tag, inventory, report);
      // An AngularJS directive on the same tag may read any attribute.
      else if (react.length === directives.length) checkAttributes(tag, react, inventory, report);
      else checkAttributes(tag, react, { ...inventory, hasUnlistedDirectives: true }, report);
    }
  }
  checkNames(project, inventory, lookups, report);
}
