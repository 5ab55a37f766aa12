import type { CallExpression, Node } from '@babel/types';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import { callbackOf } from '../project/loops.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import { calleeName, functionName, pathOf } from '../project/syntax.js';
import { Value } from '../project/Value.js';

/** A call of a function, or a loop that is given it. */
export interface Caller {
  script: Script;
  call: CallExpression;
}

/** The name, in its own file, of the function that a call runs. */
function localName(call: CallExpression): string {
  const callback = callbackOf(call);
  return (callback ? pathOf(callback)?.split('.').at(-1) : calleeName(call)) ?? '';
}

/** Finds where a function is called, without keeping any syntax tree. */
export class Callers {
  /** For each name of a function, the files that call one of that name. */
  private readonly files = new Map<string, Set<string>>();

  constructor(private readonly project: Project) {}

  note(script: Script, call: CallExpression): void {
    if (call.arguments.length === 0) return;
    const local = localName(call);
    const imported = script.definitions.get(local);
    for (const name of [local, ...(imported?.type === 'Imported' ? [imported.name] : [])]) {
      this.files.set(name, (this.files.get(name) ?? new Set<string>()).add(script.file));
    }
  }

  /** Call this once every script has been noted. */
  of(home: Script, helper: Node): Caller[] {
    const parent = home.notable.find(([node]) => node === helper)?.[1];
    if (parent?.type === 'CallExpression')
      return parent.callee === helper || callbackOf(parent) === helper ? [{ script: home, call: parent }] : [];
    const name = functionName(helper, parent);
    const exported = home.exports.get('default');
    const isDefault = /^(default|exports|)$/.test(name) || (exported?.type === 'Identifier' && exported.name === name);
    const names = [...(name ? [name] : []), ...(isDefault ? ['default'] : [])];
    const files = new Set(names.flatMap((each) => [...(this.files.get(each) ?? [])]));
    return [...files].sort().flatMap((file) => {
      const script = file === home.file ? home : SCRIPT_FILE.test(file) ? this.project.script(file) : undefined;
      const callers = (script?.notable ?? []).flatMap(([call]) => {
        if (call.type !== 'CallExpression' || !this.mayCall(script!, call, names, home.file)) return [];
        const target = Value.of(script!, callbackOf(call) ?? call.callee);
        return target.script.file === home.file && target.node?.start === helper.start ? { script: script!, call } : [];
      });
      return callers.sort((a, b) => a.call.start! - b.call.start!);
    });
  }

  /** Spares the parsing of every file that a caller imports. */
  private mayCall(script: Script, call: CallExpression, names: string[], file: string): boolean {
    const local = localName(call);
    const imported = script.definitions.get(local);
    if (imported?.type !== 'Imported' || imported.name !== 'default') {
      return names.includes(local) || (imported?.type === 'Imported' && names.includes(imported.name));
    }
    return this.project.findImport(script.file, imported.from) === file;
  }
}
