import {
  block,
  call,
  ClassWriter,
  lowerFirst,
  member,
  quote,
  typeKey,
  type Model,
  type Parameter,
  type Shape,
  type SourceFile,
} from '../../extension/index.js';
import { Readers, RUNTIME } from './readers.js';
import type { Route } from './routes.js';
import type { Source } from './sources.js';

/** Writes, for each route, the function that reads its parameters from a request and calls its method. */
export class Handlers {
  private readonly readers: Readers;
  private readonly written: string[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly model: Model,
  ) {
    this.readers = new Readers(file, model);
  }

  get functions(): string[] {
    return [...this.written, ...this.readers.functions];
  }

  /** Gives the name of the route's function. */
  add({ node, member: method, sources }: Route): string {
    const { file } = this;
    const [controller, request] = [file.shared('controller'), file.shared('incoming')];
    const type = new ClassWriter(file, node, this.model);
    const lines: string[] = [];
    const args = sources.map((source, index) => {
      if (source.in === 'injected') {
        return `${request}.injected(${sources.slice(0, index).filter((one) => one.in === 'injected').length})`;
      }
      if (source.in === 'bearer') {
        return call(file.runtime(RUNTIME, 'bearerOf'), [
          `${request}.exchange`,
          quote(source.scheme),
          ...(source.optional ? ['true'] : []),
        ]);
      }
      if (!('shape' in source)) return `${request}.exchange${source.in === 'request' ? '.request' : ''}`;
      const parameter = method.parameters[index]!;
      const name = type.parameterName(parameter.name, index);
      const input = `${request}.${source.in}(${source.name === undefined ? '' : quote(source.name)})`;
      const annotation = this.isInferred(parameter, source)
        ? ''
        : `: ${type.parameterType(method.name, index)}${parameter.optional ? ' | undefined' : ''}`;
      lines.push(`const ${name}${annotation} = ${this.readers.read(input, source.shape, source.optional)};`);
      return name;
    });
    const name = file.local(`${lowerFirst(node.component.label)} ${method.name}`);
    const parameters = [
      `${controller}: ${type.instance}`,
      ...(args.length ? [`${request}: ${file.runtime(RUNTIME, 'Incoming', false)}`] : []),
    ];
    const body = [
      ...lines,
      ...(lines.length ? [`${request}.verify();`] : []),
      `return ${call(member(controller, method.name, method.hidden), args)};`,
    ];
    const waits = sources.some((source) => 'shape' in source && source.shape.schema);
    const result = waits ? `${file.global('Promise')}<unknown>` : 'unknown';
    this.written.push(`${waits ? 'async ' : ''}function ${call(name, parameters)}: ${result} ${block(body)}`);
    return name;
  }

  /** Whether what is read has the parameter's type with no annotation. */
  private isInferred({ type }: Parameter, { shape, optional }: Extract<Source, { shape: Shape }>): boolean {
    return (
      !optional &&
      shape.kind !== 'union' &&
      !shape.schema &&
      !shape.constraints &&
      !shape.converter &&
      (this.readers.isTyped(shape) || ['string', 'number', 'boolean', 'bigint'].includes(typeKey(type)))
    );
  }
}
