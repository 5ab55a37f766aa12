import type { Project } from '../project/Project.js';
import { keyOf } from '../project/syntax.js';
import { Value } from '../project/Value.js';

/** The ports that an app is served on, by its config and the `scripts` of its package.json. */
export function findPorts(project: Project, config: string, commands: string[]): string[] {
  const script = project.script(config);
  const ofConfig = (script?.notable ?? []).flatMap(([node]) => {
    if (node.type !== 'ObjectProperty' || keyOf(node) !== 'port') return [];
    const port = Value.of(script!, node.value).node;
    return port?.type === 'NumericLiteral' || port?.type === 'StringLiteral' ? String(port.value) : [];
  });
  const ofCommands = [...commands.join('\n').matchAll(/(?:--port|\s-[pl]|\bPORT)[ =](\d+)/g)].map(([, port]) => port);
  return [...ofConfig, ...ofCommands];
}
