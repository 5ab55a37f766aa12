import type { Inventory } from '../inventory/Inventory.js';
import type { Tag, Template } from '../inventory/template.js';
import { isBelow, packageVersion } from '../project/packageVersion.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';

/** The version of jQuery, if it certainly is one that writes `<x/>` out as `<x></x>`. */
function forgivingJQuery(project: Project, file: string, { jQueryVersions }: Inventory): string | undefined {
  const listed = packageVersion(project, file, 'jquery')?.version;
  const versions = listed ? [listed] : jQueryVersions;
  return versions.every((version) => isBelow(version, '3.5.0')) ? versions[0] : undefined;
}

/** `unclosed-island`. */
export function checkClosed(
  tag: Tag,
  template: Template,
  project: Project,
  inventory: Inventory,
  report: Report,
): void {
  const { name, swallows } = tag;
  if (!swallows) return;
  // A whole page goes through the browser's parser, and not through jQuery.
  const isDocument = !template.lines && /<(!doctype|html|body)\b|\bng-app\b/i.test(template.text);
  const jQuery = !isDocument && forgivingJQuery(project, tag.file, inventory);
  const fix = `Close it with </${name}>.`;
  if (jQuery) {
    const text = `jQuery ${jQuery} closes <${name} /> for you, but after an upgrade to jQuery 3.5 or later it will swallow ${swallows} after it.`;
    report.fault('unclosed-island', tag, `${text} ${fix}`, 'low');
  } else {
    report.fault(
      'unclosed-island',
      tag,
      `HTML has no self-closing <${name} />, so it swallows ${swallows} after it. ${fix}`,
    );
  }
}
