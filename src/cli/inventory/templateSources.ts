import type { Value } from '../project/Value.js';
import { inlineTemplate } from './inlineTemplate.js';
import type { Template } from './template.js';

/** Markup; or its URL or file; or neither, where it is computed. */
export type TemplateSource = Template | { url: string } | 'unknown';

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

function sourceOf(value: Value, isUrl: boolean): TemplateSource {
  const { imported, script, text } = value;
  if (imported) return { url: script.project.findImport(script.file, imported.from) ?? imported.from };
  if (isUrl) return text ? { url: text } : 'unknown';
  // ngDialog takes a URL under `template`.
  return text && /^[^\s<]+\.html?$/.test(text) ? { url: text } : (inlineTemplate(value) ?? 'unknown');
}

/** The templates that a directive, a route or a modal may show. */
export function templateSources(definition: Value): TemplateSource[] {
  const markup = definition.field('template') ?? definition.field('templateProvider');
  const given = markup ?? definition.field('templateUrl');
  return given ? alternativesOf(given).map((value) => sourceOf(value, !markup)) : [];
}
