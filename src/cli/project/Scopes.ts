import type { Node } from '@babel/types';

/** A name that comes from another module. `name` is `*` for the module itself. */
export interface Import {
  type: 'Imported';
  from: string;
  name: string;
}

/** A function's parameter or a loop's variable, whose value only a run of it can give. */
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

type Variables = Map<Node | undefined, Definition | undefined>;

/** Which of a file's several variables of one name is meant at a place. It knows functions and loops, but not blocks. */
export class Scopes {
  private readonly writes = new Map<string, Write[]>();
  private readonly owners: Node[] = [];
  /** For each name that was asked for: what it is in each function that declares it, and at the top. */
  private readonly variables = new Map<string, Variables>();

  add(node: Node): void {
    this.owners.push(node);
  }

  addWrite(name: string, write: Write): void {
    const known = this.writes.get(name);
    if (known) known.push(write);
    else this.writes.set(name, [write]);
  }

  /** Nothing, if no variable of this name is in reach. */
  resolve(name: string, at: number): Definition | undefined {
    if (!this.variables.has(name)) this.variables.set(name, this.sortWrites(name));
    const variables = this.variables.get(name)!;
    return variables.get(this.around(at).find((node) => variables.has(node)));
  }

  /** The functions and loops around a place, the innermost first. */
  around(at: number): Node[] {
    return this.owners.filter(({ start, end }) => start! <= at && at < end!).sort((a, b) => b.start! - a.start!);
  }

  private sortWrites(name: string): Variables {
    const writes = (this.writes.get(name) ?? []).map((write) => ({ ...write, around: this.around(write.at) }));
    const variables: Variables = new Map(
      writes.flatMap(({ declares, around }) => (declares ? [[around[0], undefined]] : [])),
    );
    for (const { definition, around } of writes) {
      const home = around.find((node) => variables.has(node));
      variables.set(home, variables.get(home) === undefined ? definition : null);
    }
    return variables;
  }
}
