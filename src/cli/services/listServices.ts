import { append } from '../append.js';
import type { Inventory } from '../inventory/Inventory.js';
import type { PageDefinition } from '../inventory/PageDefinition.js';
import type { Markups } from '../progress/Markups.js';
import type { Project } from '../project/Project.js';
import type { Place } from '../Report.js';
import type { Request } from './requestsIn.js';
import type { Block, Registered, ServiceReader } from './ServiceReader.js';

export interface Service extends Place {
  name: string;
  kind: 'service' | 'filter';
  /** What it needs of AngularJS and of libraries' modules: first by itself, then through the project's other services. */
  needs: string[];
  /** False if its code, or that of a service that it needs, could not be read, so that it may need more. */
  needsKnown: boolean;
  /** What it asks for by itself, the project's own services included. A filter stands as `nameFilter`. */
  dependsOn: string[];
  /** Components, controllers, services and pages by name, and other code by its file. */
  usedBy: string[];
}

/** What keeps AngularJS in an app, besides components and pages. */
export interface Services {
  /** Those with the fewest needs come first, and among them the most used. */
  services: Service[];
  controllers: (Place & { name: string })[];
  blocks: Block[];
  /** The scripts that use AngularJS or its libraries outside of all the above, such as React's by `useService`. */
  callers: { file: string; needs: string[] }[];
}

/** How far a route's name may stand above the object that defines it. */
const LINES_TO_DEFINITION = 2;

const isService = ({ method }: Registered): boolean => !/^(controller|component|directive)$/.test(method);

/** The name that the injector has it under. */
const tokenOf = ({ method, name }: Registered): string => (method === 'filter' ? `${name}Filter` : name);

const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort();

/** Gives each request to whatever has it in its code, or else to its page or its file. */
function assignRequests(reader: ServiceReader, project: Project, pages: PageDefinition[]) {
  const own = new Set(reader.registered.filter(isService).map(tokenOf));
  const resolve = (name: string): string => (own.has(name) ? name : name.replace(/Provider$/, ''));
  const asked = new Map(reader.registered.map((each) => [each, each.injections?.map(resolve) ?? []]));
  const users = new Map<string, string[]>();
  const callers = new Map<string, string[]>();
  const owners = new Map<string, { start: number; end: number; owner: Registered }[]>();
  for (const owner of reader.registered) for (const span of owner.spans) append(owners, span.file, { ...span, owner });

  const isReal = ({ name, via, holderLine }: Request, file: string): boolean =>
    via
      ? !!reader.getters.get(via.callee)?.includes(project.findImport(file, via.from) ?? '')
      : !holderLine || own.has(name) || name.startsWith('$');
  const pageAt = (file: string, line: number): string | undefined =>
    pages.findLast((page) => page.file === file && page.line <= line && line <= page.line + LINES_TO_DEFINITION)?.name;
  for (const [file, requests] of reader.requests) {
    for (const { at, holderLine, ...request } of requests.filter((each) => isReal(each, file))) {
      const name = resolve(request.name);
      const around = owners.get(file)?.filter(({ start, end }) => start <= at && at < end) ?? [];
      for (const { owner } of around) asked.get(owner)!.push(name);
      if (around.length > 0) continue;
      append(users, name, (holderLine && pageAt(file, holderLine)) || file);
      if (!holderLine && !own.has(name)) append(callers, file, name);
    }
  }
  for (const [owner, names] of asked)
    for (const name of names) if (!isService(owner) || name !== tokenOf(owner)) append(users, name, owner.name);
  return { asked, users, callers };
}

/** Lists the services and filters, and all else that is left once components and pages have moved. */
export function listServices(
  reader: ServiceReader,
  project: Project,
  inventory: Inventory,
  markups: Markups,
  pages: PageDefinition[],
): Services {
  const { asked, users, callers } = assignRequests(reader, project, pages);
  for (const { file, filters } of markups.all) for (const name of filters) append(users, `${name}Filter`, file);
  const definitions = new Map<string, Registered[]>();
  for (const each of reader.registered.filter(isService)) append(definitions, tokenOf(each), each);
  const askedBy = (token: string): string[] => definitions.get(token)!.flatMap((each) => asked.get(each)!);
  const islands = new Set(
    [...inventory.lookups, ...markups.all.flatMap(({ reactNames }) => reactNames)].map(({ text }) => text),
  );

  const services = [...definitions].flatMap(([token, [{ name, method, file, line, isReact }]]): Service[] => {
    const dependsOn = sorted(askedBy(token)).filter((other) => other !== token);
    if ((isReact || islands.has(token)) && dependsOn.length === 0) return [];
    const reached = new Set([token, ...dependsOn]);
    for (const each of reached) if (definitions.has(each)) sorted(askedBy(each)).forEach((other) => reached.add(other));
    const needs = [...reached].filter((each) => !definitions.has(each));
    const needsKnown = [...reached].every((each) => definitions.get(each)?.every((one) => one.injections) ?? true);
    const kind = method === 'filter' ? method : 'service';
    // An interceptor, or an entry of the app's own registry, is only ever named.
    const usedBy = sorted(users.get(token) ?? reader.strings.get(token) ?? []);
    return [{ name, kind, file, line, needs, needsKnown, dependsOn, usedBy }];
  });
  const controllers = new Map(
    reader.registered.flatMap(({ method, name, file, line }) =>
      method === 'controller' ? [[name, { name, file, line }] as const] : [],
    ),
  );
  const withBlocks = new Set(reader.blocks.map(({ file }) => file));
  return {
    services: services.sort(
      (a, b) =>
        +b.needsKnown - +a.needsKnown ||
        a.needs.length - b.needs.length ||
        b.usedBy.length - a.usedBy.length ||
        a.name.localeCompare(b.name, 'en'),
    ),
    controllers: sorted(controllers.keys()).map((name) => controllers.get(name)!),
    blocks: reader.blocks,
    callers: [...callers].flatMap(([file, names]) => (withBlocks.has(file) ? [] : { file, needs: sorted(names) })),
  };
}
