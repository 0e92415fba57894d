import { classesById, lineage } from '../model/members.js';
import type { Method } from '../model/methods.js';
import { canWrite, type ClassModel, type Model, type Signature, type Spelling } from '../model/model.js';
import { lowerFirst } from '../model/spelling.js';
import { nameOfId, someType, substitute, type Substitution, type TypeRef } from '../model/type-ref.js';
import type { Node } from '../resolve/plan.js';
import type { SourceFile } from './source-file.js';
import { isIdentifier, list, member } from './text.js';

/** A parameter, as generated code declares it. */
export interface WrittenParameter {
  readonly name: string;
  readonly type: string;
  /** It may be left out of a call. */
  readonly optional: boolean;
  readonly rest: boolean;
}

/** A method of a user's class, in the terms of one generated file. */
export interface WrittenMethod {
  readonly parameters: readonly WrittenParameter[];
  /** Missing where it has to be inferred. */
  readonly result: string | undefined;
  /** Its own type parameters as arguments, such as `<T>`, or nothing. */
  readonly typeArguments: string;
  /** The head of an override with these parameters, up to its result. */
  override(parameters: readonly string[]): string;
}

export const declareParameter = ({ name, type, optional, rest }: WrittenParameter): string =>
  `${rest ? '...' : ''}${name}${optional ? '?' : ''}: ${type}`;

function find(
  node: Node,
  name: string,
  model: Model,
): { signature: Signature; substitution: Substitution } | undefined {
  for (const { model: found, substitution } of lineage(node.types[0]!, classesById(model)).reverse()) {
    const entry = found.signatures?.find(([one]) => one === name);
    if (entry) return entry[1] ? { signature: entry[1], substitution } : undefined;
    if (found.methods.includes(name) || found.members.some((one) => one.name === name)) return undefined;
  }
  return undefined;
}

/** The names that code for some methods takes over from the source. Reserve them in its file. */
export function namesInMethods(node: Node, methods: readonly string[], model: Model): string[] {
  return methods.flatMap((name) => {
    const { parameters = [], typeParameters } = find(node, name, model)?.signature ?? {};
    const known = node.component.members.find((one) => one.name === name)?.parameters ?? [];
    return [...[...parameters, ...known].map((parameter) => parameter.name), ...(typeParameters?.names ?? [])];
  });
}

/** A type argument that reads the same as it was written. A structure may have lost a `readonly` on the way. */
const isFaithful = (type: TypeRef): boolean => !someType(type, ({ kind }) => kind === 'anonymous' || kind === 'tuple');

const canSpell = ({ args }: Spelling, substitution: Substitution, { declarations }: Model): boolean =>
  args.map((arg) => substitute(arg, substitution)).every((arg) => canWrite(declarations, arg) && isFaithful(arg));

/** Whether TypeScript lets generated code override a method. It does not for a private or an overloaded one, say. */
export function canOverride(node: Node, { name, async }: Pick<Method, 'name' | 'async'>, model: Model): boolean {
  const found = node.component.recipe.kind === 'class' ? find(node, name, model) : undefined;
  if (!found || async !== Boolean(found.signature.promise)) return false;
  const { parameters, result, typeParameters } = found.signature;
  const all = [...parameters.map(({ type }) => type), result, typeParameters?.spelling];
  return !typeParameters || all.every((one) => one && canSpell(one, found.substitution, model));
}

/** Writes the types of a component's class and of its methods, for code that extends or calls it. */
export class ClassWriter {
  /** The type of an instance. */
  readonly instance: string;
  /** The type of the class itself. */
  readonly class: string;
  readonly model: ClassModel;
  /** What to call a subclass, so that a stack trace reads as it would without one. Reserve the class's name. */
  readonly name: string;

  /** `local` is what the file calls the class, where that is not its name. */
  constructor(
    private readonly file: SourceFile,
    readonly node: Node,
    readonly project: Model,
    local?: string,
  ) {
    this.model = (node.component.recipe as { class: ClassModel }).class;
    const imported = file.import(project.declarations[this.model.id]!.asValue!, local ?? this.model.name, false);
    this.instance = imported + file.typeArguments(node.typeArguments);
    this.class = `typeof ${this.instance}`;
    this.name = isIdentifier(this.model.name) ? this.model.name : file.shared(this.model.name);
  }

  /** The type of a method, for what cannot be written out. */
  typeOf(method: string): string {
    return member(this.instance, method, true);
  }

  parameterType(method: string, index: number): string {
    const found = find(this.node, method, this.project);
    const written = found && !found.signature.typeParameters && found.signature.parameters[index]?.type;
    return (
      (written && this.spell(written, found.substitution)) ||
      `${this.file.global('Parameters')}<${this.typeOf(method)}>[${index}]`
    );
  }

  /** The name of a parameter. One that is destructured has none of its own. */
  parameterName(name: string, index: number, type?: TypeRef): string {
    const like = type?.kind === 'declared' ? lowerFirst(nameOfId(type.id)) : 'values';
    return isIdentifier(name) ? name : this.file.shared(like, `${like} ${index}`);
  }

  /** Writes a method that a subclass `canOverride`. */
  method(name: string): WrittenMethod {
    const { signature, substitution } = find(this.node, name, this.project)!;
    const { parameters, result, typeParameters, promise } = signature;
    const generic = typeParameters ? `<${this.spell(typeParameters.spelling, substitution)}>` : '';
    return {
      parameters: parameters.map((_, index) => this.parameter(name, signature, index, substitution)),
      result: result && this.spell(result, substitution),
      typeArguments: typeParameters ? `<${typeParameters.names.join(', ')}>` : '',
      override: (declared) => {
        const modifiers = `${signature.protected ? 'protected ' : ''}override ${promise ? 'async ' : ''}`;
        return list(`${modifiers}${member('', name).replace(/^\./, '')}${generic}(`, declared, ')');
      },
    };
  }

  private parameter(
    method: string,
    { parameters }: Signature,
    index: number,
    substitution: Substitution,
  ): WrittenParameter {
    const { name, type: spelling, optional = false, rest = false } = parameters[index]!;
    const isLast = parameters.slice(index).every((one) => one.optional || one.rest);
    const type =
      (spelling && this.spell(spelling, substitution)) ?? this.parameterType(method, index) + (rest ? '[]' : '');
    return {
      name: this.parameterName(name, index, spelling?.args[0]),
      type: optional && !isLast ? `(${type}) | undefined` : type,
      optional: optional && isLast,
      rest,
    };
  }

  private spell(spelling: Spelling, substitution: Substitution): string | undefined {
    if (!canSpell(spelling, substitution, this.project)) return undefined;
    const texts = spelling.args.map((arg) => this.file.type(substitute(arg, substitution)));
    const tight = (text: string): string => (text.includes(' ') && spelling.parts.join('') ? `(${text})` : text);
    return spelling.parts.map((part, index) => (index ? tight(texts[index - 1]!) : '') + part).join('');
  }
}
