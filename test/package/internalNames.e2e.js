const path = require('node:path');
const ts = require('typescript');
const { INTERNAL_NAMES } = require('../../scripts/internalNames');
const { root } = require('../../scripts/run');

describe('the names that the build shortens', () => {
  it("are never used on another library's objects, or the DOM's", () => {
    const config = ts.getParsedCommandLineOfConfigFile(path.join(root, 'tsconfig.build.json'), {}, ts.sys);
    const program = ts.createProgram(config.fileNames, config.options);
    const checker = program.getTypeChecker();
    const foreign = [];
    let uses = 0;

    function ownerOf(node) {
      if (ts.isPropertyAccessExpression(node)) return checker.getTypeAtLocation(node.expression);
      if (ts.isObjectBindingPattern(node.parent)) return checker.getTypeAtLocation(node.parent);
      if (ts.isObjectLiteralExpression(node.parent)) return checker.getContextualType(node.parent);
      return undefined;
    }

    function visit(node) {
      const name = (node.propertyName ?? node.name)?.text;
      const owner = INTERNAL_NAMES.includes(name) && ownerOf(node);
      const declarations = (owner && owner.getNonNullableType().getProperty(name)?.declarations) || [];
      uses += declarations.length;
      if (declarations.some((declaration) => declaration.getSourceFile().isDeclarationFile)) {
        foreign.push(`${path.relative(root, node.getSourceFile().fileName)}: ${name}`);
      }
      ts.forEachChild(node, visit);
    }

    for (const file of config.fileNames) ts.forEachChild(program.getSourceFile(file), visit);
    expect(uses).toBeGreaterThan(INTERNAL_NAMES.length);
    expect(foreign).toEqual([]);
  });
});
