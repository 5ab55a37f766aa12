import type { Node } from '@babel/types';

/** A name that comes from another module. `name` is `*` for the module itself. */
export interface Import {
  type: 'Imported';
  from: string;
  name: string;
}

/** A function's parameter, whose value only a call can give. */
export interface Parameter {
  type: 'Parameter';
  owner: Node;
  index: number;
  /** Where the parameter is destructured: the field that the name stands for. */
  key?: string;
}

/** What a name or path is set to. `null` where it is set more than once, or to something unknowable. */
export type Definition = Node | Import | Parameter | null;

interface Write {
  at: number;
  definition: Definition;
  /** False for an assignment, which writes to a name that is declared further out. */
  declares: boolean;
}

/** Which of a file's several variables of one name is meant at a place. It knows functions, but not blocks. */
export class Scopes {
  private readonly writes = new Map<string, Write[]>();
  private readonly functions: Node[] = [];

  addFunction(node: Node): void {
    this.functions.push(node);
  }

  addWrite(name: string, write: Write): void {
    const known = this.writes.get(name);
    if (known) known.push(write);
    else this.writes.set(name, [write]);
  }

  /** Nothing, if no variable of this name is in reach. */
  resolve(name: string, at: number): Definition | undefined {
    const writes = this.writes.get(name) ?? [];
    const declaredIn = new Set(writes.filter(({ declares }) => declares).map((write) => this.around(write.at)[0]));
    const homeOf = (place: number): Node | undefined => this.around(place).find((node) => declaredIn.has(node));
    const home = homeOf(at);
    const own = writes.filter((write) => homeOf(write.at) === home);
    return own.length > 1 ? null : own[0]?.definition;
  }

  /** The functions around a place, the innermost first. */
  around(at: number): Node[] {
    return this.functions.filter(({ start, end }) => start! <= at && at < end!).sort((a, b) => b.start! - a.start!);
  }
}
