import type ts from 'typescript';
import { entriesOf, isList, referenceId } from '../model/constant.js';
import { uniqueBy } from '../model/groups.js';
import { substitutionFor } from '../model/members.js';
import type { ClassModel, Constant, Member } from '../model/model.js';
import { declared, substitute, typeKey, type TypeRef } from '../model/type-ref.js';
import { memberName, readMember, returnsPromise } from './members.js';
import { readConstructors } from './parameters.js';
import type { Reader } from './reader.js';
import { summaryOf } from './summary.js';

/** Reads classes into the model: those in scanned files, and whichever others they extend, import or return. */
export class ClassReader {
  readonly classes = new Map<string, ClassModel>();
  private readonly fromLibraries: ReadonlyMap<string, ClassModel>;
  private readonly reading = new Set<string>();

  constructor(
    private readonly reader: Reader,
    private readonly scanned: ReadonlySet<ts.SourceFile>,
    /** The `component` options of each annotation, by id. */
    private readonly stereotypes: ReadonlyMap<string, Constant | undefined>,
  ) {
    const known = reader.project.libraries.flatMap(({ index }) => index.model.classes);
    this.fromLibraries = new Map(known.map((found) => [found.id, found]));
  }

  /** The model of a class. Anything that is not a class has none. */
  read(id: string): ClassModel | undefined {
    const known = this.classes.get(id) ?? this.fromLibraries.get(id);
    const symbol = this.reader.identity.symbols.get(id);
    const node = symbol?.declarations?.find(this.reader.project.ts.isClassLike);
    if (known || !node || this.reading.has(id)) return known;
    this.reading.add(id);
    const model = this.model(id, symbol!, node);
    this.classes.set(id, model);
    return model;
  }

  /** Reads what the classes so far import and return, until nothing new turns up. */
  follow(): void {
    for (const { markers, members } of this.classes.values()) {
      const options = [...markers, ...members.flatMap((member) => member.markers)].flatMap(({ id, args }) => [
        ...args,
        this.stereotypes.get(id),
      ]);
      for (const imports of options.map((option) => entriesOf(option).get('imports'))) {
        for (const value of isList(imports) ? imports : []) this.withConstructors(referenceId(value) ?? '');
      }
      for (const member of members) this.readType(member.result?.types[0]);
    }
  }

  readType(type: TypeRef | undefined): ClassModel | undefined {
    return type?.kind === 'declared' ? this.read(type.id) : undefined;
  }

  private withConstructors(id: string): void {
    const model = this.read(id);
    const symbol = this.reader.identity.symbols.get(id);
    if (model && symbol && !model.constructors)
      this.classes.set(id, { ...model, constructors: readConstructors(this.reader, symbol, model.types) });
  }

  private model(id: string, symbol: ts.Symbol, node: ts.ClassLikeDeclaration): ClassModel {
    const { reader } = this;
    const { project, types: typeReader } = reader;
    const { ts, checker } = project;
    const local =
      ts.isClassExpression(node) ||
      ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) || ts.isBlock(outer)) !== undefined;
    const markers = local ? [] : reader.markersOn(node, 'class');
    const typeParameters = typeReader.typeParameters(node.typeParameters);
    const types = typeReader.withSupertypes(
      declared(id, ...typeParameters.map(({ name }): TypeRef => ({ kind: 'parameter', name }))),
    );
    const bases = this.basesOf(node);
    const overridden = new Set(bases.flatMap((base) => this.readType(base)?.members ?? []).map(({ name }) => name));
    const isOwn = project.owns(node.getSourceFile());
    const autowired = markers.some((use) =>
      [...use.args, this.stereotypes.get(use.id)].some((options) => entriesOf(options).get('autowire') === true),
    );
    const forMethods = markers.filter((use) => reader.rules[use.id]?.appliesToMethods);
    // Any class might be the base of an autowired one, so its `!` fields are read.
    const isWanted = (name: string, kind: Member['kind'], definite: boolean): boolean =>
      name === ''
        ? definite && autowired
        : overridden.has(name) || definite || (forMethods.length > 0 && kind === 'method');
    const members = isOwn
      ? node.members.flatMap((member) => readMember(reader, member, isWanted, forMethods) ?? [])
      : [];
    const holdsFunction = (member: ts.ClassElement): boolean =>
      ts.isPropertyDeclaration(member) &&
      member.initializer !== undefined &&
      ts.isFunctionLike(project.unwrap(member.initializer));
    const isInstanceWide = (member: ts.ClassElement): boolean =>
      !project.hasModifier(member, ts.ModifierFlags.Static | ts.ModifierFlags.NonPublicAccessibilityModifier);
    const methods = node.members.filter(
      (member) => (ts.isMethodDeclaration(member) || holdsFunction(member)) && isInstanceWide(member),
    );
    const namesOf = (some: readonly ts.ClassElement[]): string[] => [
      ...new Set(some.flatMap((member) => memberName(reader, member) ?? [])),
    ];
    const isAsync = (member: ts.ClassElement): boolean => {
      const method = checker.getSymbolAtLocation(member.name!);
      return method !== undefined && returnsPromise(reader, method);
    };
    const summary = summaryOf(ts, node);
    const mayBeBuilt = markers.some((use) => use.origin === 'runtime' || this.stereotypes.get(use.id));
    const instance = checker.getDeclaredTypeOfSymbol(symbol);
    const inheritsOrComputes =
      bases.length > 0 || node.members.some((member) => member.name && ts.isComputedPropertyName(member.name));
    const disposable =
      inheritsOrComputes && instance.getProperties().some(({ name }) => /^__@(async)?dispose@/i.test(name));
    return {
      id,
      name: reader.identity.nameOf(node),
      place: project.place(node.name ?? node.getFirstToken() ?? node),
      ...(project.hasModifier(node, ts.ModifierFlags.Abstract) && { abstract: true }),
      ...((local || !this.scanned.has(node.getSourceFile())) && { unscanned: true }),
      ...(summary && { summary }),
      ...{ markers, typeParameters, types, bases },
      ...(mayBeBuilt && { constructors: readConstructors(reader, symbol, types) }),
      members,
      methods: namesOf(methods),
      ...(reader.infersMethods && { asyncMethods: namesOf(methods.filter(isAsync)) }),
      ...(disposable && { disposable }),
    };
  }

  private basesOf(node: ts.ClassLikeDeclaration): TypeRef[] {
    const chain = this.reader.types.extendedBy(node).flatMap((base) => {
      const model = this.readType(base);
      return model ? [base, ...model.bases.map((further) => substitute(further, substitutionFor(model, base)))] : [];
    });
    return uniqueBy(chain, typeKey);
  }
}
