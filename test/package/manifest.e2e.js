const path = require('node:path');
const { createProject, sh, tarball, tool } = require('./project');

describe("the packed package's manifest and types", () => {
  it('pass publint', () => {
    expect(sh(`${tool('publint')} run "${tarball()}" --strict`)).not.toMatch(/Errors|Warnings/);
  });

  it('pass attw', () => {
    // Under Node 10's rules, the deep imports are the script builds, which have no types.
    const deep = 'ngReact ngReact.js ngReact.min ngReact.min.js';
    expect(sh(`${tool('attw')} "${tarball()}" --exclude-entrypoints ${deep}`)).toContain('No problems found');
  });

  it('compile in a strict project, which the type tests are', () => {
    const packages = [tarball(), '@types/angular', '@types/react@19', 'angular'];
    const project = createProject('types', packages, path.join(__dirname, 'types'));
    expect(sh(`${tool('tsc')} --noEmit --strict --module node16 --jsx react-jsx *.*ts*`, project)).toBe('');
  });
});
