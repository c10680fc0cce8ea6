// Cuts what only the library may use out of the compiler's declarations.
import { writeFileSync } from "node:fs";
// TypeScript 5.9 is the bundler's copy, pinned by "overrides". A second one at the top would take over `tsc`.
import ts from "../../node_modules/dts-bundle-generator/node_modules/typescript";

export interface Export {
  name: string;
  /** False for a type, and for a class that is exported only as one. */
  isValue: boolean;
}

interface Edit {
  start: number;
  end: number;
  text: string;
}

function contains(node: ts.Node, matches: (node: ts.Node) => boolean): boolean {
  return matches(node) || (ts.forEachChild(node, (child) => contains(child, matches)) ?? false);
}

/** Rewrites the declarations under `folder` in place, and gives what each of the entries exports. */
export function keepPublicApi(folder: string, entries: string[], typeRoots: string[]): Export[][] {
  const program = ts.createProgram(entries, {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    types: ["node"],
    typeRoots,
  });
  const checker = program.getTypeChecker();
  const original = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isValue = (symbol: ts.Symbol) =>
    Boolean(original(symbol).flags & ts.SymbolFlags.Value) &&
    !symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);

  const exported = entries.map((entry) => {
    const file = program.getSourceFile(entry);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${entry} is not a module.`);
    return checker.getExportsOfModule(module);
  });
  const publicNames = new Set(exported.flat().map(original));
  const publicValues = new Set(exported.flat().filter(isValue).map(original));

  function namesPrivateClass(node: ts.Node): boolean {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = found && original(found);
    if (!symbol || publicNames.has(symbol) || !(symbol.flags & ts.SymbolFlags.Class)) return false;
    return symbol.valueDeclaration?.getSourceFile().fileName.startsWith(folder) ?? false;
  }

  /** Drops the members under the key `internal`, and the constructors that a program cannot call. */
  function pruneClass(node: ts.ClassDeclaration): Edit[] {
    const symbol = node.name && checker.getSymbolAtLocation(node.name);
    const constructors = node.members.filter(ts.isConstructorDeclaration);
    const closed = constructors.filter(
      (each) => !symbol || !publicValues.has(symbol) || contains(each, namesPrivateClass),
    );
    const keyed = node.members.filter(({ name }) => name?.getText() === "[internal]");
    const added = [];
    // Without a private member, any object of the same shape would pass for an instance.
    if (keyed.length > 0 && !node.members.some(({ name }) => name?.getText() === "#private")) added.push("#private;");
    if (closed.length > 0 && closed.length === constructors.length) added.push("protected constructor();");
    return [
      { start: node.members.pos, end: node.members.pos, text: added.join("\n") },
      ...[...closed, ...keyed].map(({ pos, end }) => ({ start: pos, end, text: "" })),
    ];
  }

  /** Spells out a type such as `Parameters<typeof f>[2]`, which would bring along `f` and all that it names. */
  function spellOut(node: ts.TypeNode): Edit {
    const { NoTruncation, InTypeAlias, UseFullyQualifiedType } = ts.TypeFormatFlags;
    const flags = NoTruncation | UseFullyQualifiedType | (ts.isTypeAliasDeclaration(node.parent) ? InTypeAlias : 0);
    const text = checker.typeToString(checker.getTypeFromTypeNode(node), node, flags);
    return { start: node.getStart(), end: node.end, text: `(${text})` };
  }

  function editsOf(node: ts.Node): Edit[] {
    if (ts.isIndexedAccessTypeNode(node) && contains(node, ts.isTypeQueryNode)) return [spellOut(node)];
    const edits = ts.isClassDeclaration(node) ? pruneClass(node) : [];
    ts.forEachChild(node, (child) => {
      if (!edits.some(({ start, end }) => start === child.pos && end === child.end)) edits.push(...editsOf(child));
    });
    return edits;
  }

  for (const file of program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder))) {
    const lastFirst = editsOf(file).sort((first, second) => second.start - first.start || second.end - first.end);
    const edited = lastFirst.reduce(
      (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
      file.text,
    );
    writeFileSync(file.fileName, edited);
  }
  return exported.map((symbols) => symbols.map((symbol) => ({ name: symbol.name, isValue: isValue(symbol) })));
}
