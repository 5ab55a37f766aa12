const path = require('node:path');
const ts = require('typescript');
const { entries } = require('../../scripts/build');
const { INTERNAL_NAMES } = require('../../scripts/internalNames');
const { root } = require('../../scripts/run');

describe('the names that the build shortens', () => {
  let config, program, checker;

  beforeAll(() => {
    config = ts.getParsedCommandLineOfConfigFile(path.join(root, 'tsconfig.build.json'), {}, ts.sys);
    program = ts.createProgram(config.fileNames, config.options);
    checker = program.getTypeChecker();
  });

  it('are in no type that an entry leads to', () => {
    const isOurs = (symbol) => symbol?.declarations?.some((node) => !node.getSourceFile().isDeclarationFile);
    const isHidden = ({ declarations: [node] }) =>
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
      ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
    const types = new Set();
    const names = new Set();
    const add = (type) => type && types.add(type);

    for (const entry of entries) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(path.join(root, `src/${entry}.ts`)));
      for (const exported of checker.getExportsOfModule(module)) {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)].forEach(add);
      }
    }
    for (const type of types) {
      const typeArguments = type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
      [...(type.types ?? []), ...(type.aliasTypeArguments ?? []), ...typeArguments].forEach(add);
      for (const property of type.getProperties().filter((symbol) => isOurs(symbol) && !isHidden(symbol))) {
        names.add(property.name);
        add(checker.getTypeOfSymbol(property));
      }
      for (const signature of isOurs(type.symbol) ? type.getCallSignatures() : []) {
        [signature.getReturnType(), ...signature.parameters.map((symbol) => checker.getTypeOfSymbol(symbol))].forEach(
          add,
        );
      }
    }
    expect([...names]).toEqual(jasmine.arrayContaining(['errors', 'errorFallback', 'wrapApply', 'integrity']));
    expect(INTERNAL_NAMES.filter((name) => names.has(name))).toEqual([]);
  });

  it("are never used on another library's objects, or the DOM's", () => {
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
