import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Value } from '../project/Value.js';
import { inlineTemplate } from './inlineTemplate.js';
import type { Template } from './template.js';

/** Markup; or its URL or file; or neither, where it is computed. `isPart` marks a name that a function makes a URL of. */
export type TemplateSource = Template | { url: string; isPart?: boolean } | 'unknown';

const HTML_URL = /^[^\s<]+\.html?$/;

/** The values that an expression may have: each branch of a condition, and each `return` of a function. */
export function alternativesOf(value: Value, depth = 0): Value[] {
  const { node, results } = value;
  const branches =
    node?.type === 'ConditionalExpression'
      ? [node.consequent, node.alternate].map((branch) => value.at(branch))
      : node?.type === 'LogicalExpression' && node.operator !== '&&'
        ? [node.left, node.right].map((branch) => value.at(branch))
        : results;
  return branches.length > 0 && depth < 6 ? branches.flatMap((branch) => alternativesOf(branch, depth + 1)) : [value];
}

/** The path in `root + '/a.html'` or `asset('a.html')`. It is enough, since files are found by the ends of their paths. */
function endOfUrl(value: Value): string | undefined {
  const { node } = value;
  const isSum = node?.type === 'BinaryExpression' && node.left.type !== 'BinaryExpression';
  const isLed = node?.type === 'TemplateLiteral' && node.quasis.length === 2 && !node.quasis[0].value.raw;
  const end = isLed ? node.quasis[1].value.raw : (isSum ? value.at(node.right) : value.argument(0))?.text;
  const isWholeName = end?.includes('/') || node?.type === 'CallExpression';
  return end && isWholeName && HTML_URL.test(end) && !value.argument(1) ? end : undefined;
}

function sourceOf(value: Value, isUrl: boolean): TemplateSource {
  const { imported, script, text } = value;
  if (imported) {
    const url = script.project.findImport(script.file, imported.from) ?? imported.from;
    // The trail may also be lost in a script or a package.
    return /\.\w/.test(url.slice(url.lastIndexOf('/') + 1)) && !SCRIPT_FILE.test(url) ? { url } : 'unknown';
  }
  const url = isUrl && text ? text : (isUrl || value.callee) && endOfUrl(value);
  if (url) return { url };
  const part = value.argument(1) ? undefined : value.argument(0)?.text;
  if (isUrl) return part ? { url: part, isPart: true } : 'unknown';
  // ngDialog takes a URL under `template`.
  return text && HTML_URL.test(text) ? { url: text } : (inlineTemplate(value) ?? 'unknown');
}

/** The templates that a directive, a route or a modal may show. */
export function templateSources(definition: Value): TemplateSource[] {
  const markup = definition.field('template') ?? definition.field('templateProvider');
  const given = markup ?? definition.field('templateUrl');
  return given ? alternativesOf(given).map((value) => sourceOf(value, !markup)) : [];
}
