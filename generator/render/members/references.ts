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
 * a parameter or a variable asks for. Only types that `isWatched` count.
 */
export function impliedMembersOf(
  value: ts.Expression,
  checker: ts.TypeChecker,
  isWatched: (type: ts.Type) => boolean,
): ts.Declaration[] {
  const alternativesOf = (type: ts.Type): ts.Type[] => {
    const bound = checker.getBaseConstraintOfType(type) ?? type;
    return bound.isUnion() ? bound.types : [bound];
  };
  const requiredOf = (type: ts.Type): ts.Symbol[] =>
    isWatched(type) ? [] : type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));

  return alternativesOf(checker.getTypeAtLocation(value))
    .filter(isWatched)
    .flatMap((actual) => {
      const offered = new Map(actual.getProperties().map((member) => [member.escapedName, member]));
      if (isIterated(value))
        return [...offered.values()].filter(({ name }) => name.startsWith("__@iterator@"));
      return wantedTypesOf(value, checker).flatMap((wanted) => {
        const shapes = alternativesOf(wanted).filter(({ flags }) => flags & ts.TypeFlags.StructuredType);
        const fitting = shapes
          .map(requiredOf)
          .filter((shape) => shape.every(({ escapedName }) => offered.has(escapedName)));
        return fitting.flat().map(({ escapedName }) => offered.get(escapedName)!);
      });
    })
    .flatMap((member) => member.declarations ?? []);
}

function isIterated(value: ts.Expression): boolean {
  const { parent } = value;
  if (ts.isYieldExpression(parent)) return parent.asteriskToken !== undefined;
  if (ts.isVariableDeclaration(parent)) return ts.isArrayBindingPattern(parent.name);
  return ts.isForOfStatement(parent) || ts.isSpreadElement(parent);
}

/** A generic parameter takes on the type of its argument, so what it asks for shows only where it is declared. */
function wantedTypesOf(value: ts.Expression, checker: ts.TypeChecker): ts.Type[] {
  const { parent } = value;
  const wanted = [checker.getContextualType(value)];
  if (ts.isCallOrNewExpression(parent)) {
    const position = parent.arguments?.indexOf(value) ?? -1;
    const parameter = checker.getResolvedSignature(parent)?.declaration?.parameters[position];
    wanted.push(parameter && checker.getTypeAtLocation(parameter));
  }
  return wanted.filter((type) => type !== undefined);
}
