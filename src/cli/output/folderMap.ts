import { hierarchy, treemap, type HierarchyRectangularNode } from 'd3-hierarchy';
import type { Lines, Progress } from '../progress/measureProgress.js';
import { html, type Html } from './html.js';
import { count, digits } from './wording.js';

const WIDTH = 1160;
const HEIGHT = 560;
const LABEL_HEIGHT = 18;
const LETTER_WIDTH = 6.4;

/** A folder with less of the app than this is drawn as one tile. */
const SMALLEST_OPENED = 0.03;
const MAX_LEVELS = 4;

interface Folder extends Lines {
  name: string;
  path: string;
  children: Folder[];
}

const sizeOf = ({ react, angularjs }: Lines): number => react + angularjs;

function toTree(folders: Progress['folders']): Folder {
  const root: Folder = { name: '', path: '', react: 0, angularjs: 0, children: [] };
  for (const { folder, react, angularjs } of folders) {
    // The last step stands for the folder's own files.
    const steps = [...folder.split('/').filter((step) => step !== '.'), '.'];
    let node = root;
    Object.assign(root, { react: root.react + react, angularjs: root.angularjs + angularjs });
    for (const [index, name] of steps.entries()) {
      const path = steps.slice(0, index + 1).join('/');
      const child = node.children.find((each) => each.name === name) ?? {
        name,
        path,
        react: 0,
        angularjs: 0,
        children: [],
      };
      if (!node.children.includes(child)) node.children.push(child);
      node = Object.assign(child, { react: child.react + react, angularjs: child.angularjs + angularjs });
    }
  }
  return root;
}

/** Joins a folder with its only child, and closes those that are too small or too deep to read. */
function simplify(folder: Folder, all: number, level: number): Folder {
  const [only, second] = folder.children;
  if (only && !second) {
    const name = [folder.name, only.name].filter((part) => part && part !== '.').join('/') || '.';
    return simplify({ ...only, name, path: only.name === '.' ? folder.path || '.' : only.path }, all, level);
  }
  const isOpen = level < MAX_LEVELS && sizeOf(folder) >= all * SMALLEST_OPENED;
  return { ...folder, children: isOpen ? folder.children.map((child) => simplify(child, all, level + 1)) : [] };
}

function label(name: string, x: number, y: number, width: number): Html | false {
  const room = Math.floor((width - 8) / LETTER_WIDTH);
  const text = name.length > room ? `${name.slice(0, room - 1)}…` : name;
  return room >= 4 && name !== '' && html`<text x="${x + 4}" y="${y + 13}">${text}</text>`;
}

function tile({ data, children, x0, y0, x1, y1 }: HierarchyRectangularNode<Folder>): Html {
  const [width, height] = [x1 - x0, y1 - y0];
  const reactHeight = (height * data.react) / sizeOf(data);
  const fill = children
    ? html`<rect class="folder" x="${x0}" y="${y0}" width="${width}" height="${height}" />`
    : html`<rect class="angularjs" x="${x0}" y="${y0}" width="${width}" height="${height - reactHeight}" />
        <rect class="react" x="${x0}" y="${y1 - reactHeight}" width="${width}" height="${reactHeight}" />`;
  const title = `${data.path || '.'}: ${count(data.angularjs, 'line')} of AngularJS, ${digits(data.react)} of React`;
  return html`<g><title>${title}</title>${fill}${height >= LABEL_HEIGHT && label(data.name, x0, y0, width)}</g>`;
}

/** A map of the app: a tile for each folder, sized by its lines and split by framework. */
export function folderMap(folders: Progress['folders']): Html {
  const tree = toTree(folders);
  const root = hierarchy(simplify(tree, sizeOf(tree), 0))
    .sum((folder) => (folder.children.length > 0 ? 0 : sizeOf(folder)))
    .sort((a, b) => b.value! - a.value!);
  const layout = treemap<Folder>()
    .size([WIDTH, HEIGHT])
    .round(true)
    .padding(2)
    .paddingTop(({ data }) => (data.name ? LABEL_HEIGHT : 2));
  return html`<svg
    viewBox="0 0 ${WIDTH} ${HEIGHT}"
    role="img"
    aria-label="The folders of the app, by lines and framework"
  >
    ${layout(root).descendants().map(tile)}
  </svg>`;
}
