import { ts } from "ts-morph";

/** The declarations that a name stands for. */
export function declarationsOf(name: ts.Identifier, checker: ts.TypeChecker): readonly ts.Declaration[] {
  const { parent } = name;
  let symbol: ts.Symbol | undefined;
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    const isProperty = (parent.propertyName ?? parent.name) === name;
    if (isProperty)
      symbol = checker.getApparentType(checker.getTypeAtLocation(parent.parent)).getProperty(name.text);
  } else if (ts.isShorthandPropertyAssignment(parent)) {
    symbol = checker.getShorthandAssignmentValueSymbol(parent);
  }
  symbol ??= checker.getSymbolAtLocation(name);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  return symbol?.declarations ?? [];
}

/**
 * The members of a value that its place uses without naming them: the iterator in a loop, and whatever the type of
 * a parameter or a variable asks for. So too for the type that a guard narrows to. Only types that `isWatched` count.
 */
export function impliedMembersOf(
  node: ts.Expression | ts.TypePredicateNode,
  checker: ts.TypeChecker,
  isWatched: (type: ts.Type) => boolean,
): ts.Declaration[] {
  const alternativesOf = (type: ts.Type): ts.Type[] => {
    const bound = checker.getBaseConstraintOfType(type) ?? type;
    return bound.isUnion() ? bound.types : [bound];
  };
  const neededOf = (actual: ts.Type): ts.Symbol[] => {
    const offered = new Map(actual.getProperties().map((member) => [member.escapedName, member]));
    if (isIterated(node)) return [...offered.values()].filter(({ name }) => name.startsWith("__@iterator@"));
    return wantedTypesOf(node, checker)
      .flatMap(alternativesOf)
      .filter((wanted) => wanted.flags & ts.TypeFlags.StructuredType && !isWatched(wanted))
      .map((wanted) => wanted.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)))
      .map((required) => required.map(({ escapedName }) => offered.get(escapedName)))
      .filter((members) => members.every((member) => member !== undefined))
      .flat();
  };
  return alternativesOf(checker.getTypeAtLocation(ts.isTypePredicateNode(node) ? (node.type ?? node) : node))
    .filter(isWatched)
    .flatMap(neededOf)
    .flatMap((member) => member.declarations ?? []);
}

function isIterated({ parent }: ts.Node): boolean {
  if (ts.isYieldExpression(parent)) return parent.asteriskToken !== undefined;
  if (ts.isVariableDeclaration(parent)) return ts.isArrayBindingPattern(parent.name);
  return ts.isForOfStatement(parent) || ts.isSpreadElement(parent);
}

/** A generic parameter takes on the type of its argument, so what it asks for shows only where it is declared. */
function wantedTypesOf(value: ts.Expression | ts.TypePredicateNode, checker: ts.TypeChecker): ts.Type[] {
  if (ts.isTypePredicateNode(value)) {
    const parameter = checker.getSymbolAtLocation(value.parameterName);
    return parameter ? [checker.getTypeOfSymbol(parameter)] : [];
  }
  const { parent } = value;
  const wanted = [checker.getContextualType(value)];
  if (ts.isCallOrNewExpression(parent)) {
    const position = parent.arguments?.indexOf(value) ?? -1;
    const parameter = checker.getResolvedSignature(parent)?.declaration?.parameters[position];
    wanted.push(parameter && checker.getTypeAtLocation(parameter));
  }
  return wanted.filter((type) => type !== undefined);
}
