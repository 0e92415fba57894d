import type ts from 'typescript';
import { entriesOf, isList, referenceId } from '../model/constant.js';
import { uniqueBy } from '../model/groups.js';
import { substitutionFor } from '../model/members.js';
import type { ClassModel, Constant, MarkerUse, Member } from '../model/model.js';
import { declared, primitive, substitute, typeKey, type TypeRef } from '../model/type-ref.js';
import type { Entity } from './compiler.js';
import { readMember } from './members.js';
import { readMethods } from './methods.js';
import { readConstructors } from './parameters.js';
import type { Reader } from './reader.js';
import { readSignatures } from './signatures.js';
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
    const node = symbol && this.reader.project.checker.declarationsOf(symbol).find(this.reader.project.ts.isClassLike);
    if (known || !node || this.reading.has(id)) return known;
    this.reading.add(id);
    const model = this.reader.attempt(node, () => this.model(id, symbol, node));
    if (model) this.classes.set(id, model);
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
      for (const { result, awaited } of members) {
        [result, awaited?.result].forEach((one) => this.readType(one?.types[0]));
      }
    }
  }

  readType(type: TypeRef | undefined): ClassModel | undefined {
    return type?.kind === 'declared' ? this.read(type.id) : undefined;
  }

  private withConstructors(id: string): void {
    const model = this.read(id);
    const symbol = this.reader.identity.symbols.get(id);
    if (model && symbol && !model.constructors) {
      this.classes.set(id, { ...model, constructors: readConstructors(this.reader, symbol, model.types) });
    }
  }

  private model(id: string, symbol: Entity, node: ts.ClassLikeDeclaration): ClassModel {
    const { reader } = this;
    const { project } = reader;
    const { ts } = project;
    const isLocal =
      ts.isClassExpression(node) || ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) || ts.isBlock(outer));
    const markers = isLocal ? [] : reader.markersOn(node, 'class');
    const outer = reader.types.outerParameters(symbol).map((name) => ({ name, otherwise: primitive('unknown') }));
    const typeParameters = [...outer, ...reader.types.typeParameters(node.typeParameters)];
    const own = declared(id, ...typeParameters.map(({ name }): TypeRef => ({ kind: 'parameter', name })));
    const types = reader.supertypes.of(own);
    const bases = this.basesOf(node);
    const summary = summaryOf(ts, node);
    const isOwn = project.owns(node.getSourceFile());
    const mayBeBuilt = markers.some((use) => use.origin === 'runtime' || this.stereotypes.get(use.id));
    const constructors = mayBeBuilt && readConstructors(reader, symbol, types);
    const members = isOwn ? this.membersOf(node, markers, bases) : [];
    return {
      id,
      name: reader.identity.nameOf(node),
      place: project.place(node.name ?? node.getFirstToken() ?? node),
      ...(project.hasModifier(node, ts.ModifierFlags.Abstract) && { abstract: true }),
      ...((isLocal || !this.scanned.has(node.getSourceFile())) && { unscanned: true }),
      ...(summary && { summary }),
      markers,
      typeParameters,
      types,
      bases,
      ...(constructors && { constructors }),
      members,
      ...readMethods(
        reader,
        symbol,
        node,
        bases.flatMap((base) => this.readType(base) ?? []),
      ),
      ...(this.isDisposable(symbol, node, bases) && { disposable: true }),
      ...(isOwn && !isLocal && this.signaturesOf(node, members)),
    };
  }

  private signaturesOf(node: ts.ClassLikeDeclaration, members: readonly Member[]): Pick<ClassModel, 'signatures'> {
    const { infersMethods } = this.reader;
    const inspected = members.filter(({ facts }) => facts).map(({ name }) => name);
    if (!infersMethods && inspected.length === 0) return {};
    return { signatures: readSignatures(this.reader, node, (name) => infersMethods || inspected.includes(name)) };
  }

  private membersOf(node: ts.ClassLikeDeclaration, markers: readonly MarkerUse[], bases: readonly TypeRef[]): Member[] {
    const overridden = new Set(bases.flatMap((base) => this.readType(base)?.members ?? []).map(({ name }) => name));
    const forMethods = markers.filter((use) => this.reader.rules[use.id]?.appliesToMethods);
    const autowires = ({ id, args }: MarkerUse): boolean =>
      [...args, this.stereotypes.get(id)].some((options) => entriesOf(options).get('autowire') === true);
    // Any class might be the base of an autowired one, so its `!` fields are read.
    const isWanted = (name: string, kind: Member['kind'], definite: boolean): boolean =>
      name === ''
        ? definite && markers.some(autowires)
        : overridden.has(name) || definite || (forMethods.length > 0 && kind === 'method');
    return node.members.flatMap((member) => readMember(this.reader, member, isWanted, forMethods) ?? []);
  }

  private isDisposable(symbol: Entity, node: ts.ClassLikeDeclaration, bases: readonly TypeRef[]): boolean {
    const { ts, checker } = this.reader.project;
    if (bases.length === 0 && !node.members.some(({ name }) => name && ts.isComputedPropertyName(name))) return false;
    const members = checker.propertiesOf(checker.declaredTypeOf(symbol));
    return members.some(({ name }) => /^__@(async)?dispose@/i.test(name));
  }

  private basesOf(node: ts.ClassLikeDeclaration): TypeRef[] {
    const chain = this.reader.supertypes.extendedBy(node).flatMap((base) => {
      const model = this.readType(base);
      return model ? [base, ...model.bases.map((further) => substitute(further, substitutionFor(model, base)))] : [];
    });
    return uniqueBy(chain, typeKey);
  }
}
