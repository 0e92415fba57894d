import { shapesIn, type Shape } from '../model/shape.js';
import type { Type } from './compiler.js';

const JSON_KINDS = ['string', 'number', 'boolean', 'null', 'array', 'record'];

/** Cuts short a union that holds itself, as a type for any JSON does, where nothing is left to filter or to check. */
export class FreeForms {
  /** The unions that are being read, each with how many objects lie around it. */
  private readonly open = new Map<Type, { readonly objects: number; recurs: boolean }>();
  private readonly strict = new Set<Type>();

  constructor(private readonly isWritten: boolean) {}

  shapeOf(union: Type, objects: number, read: () => Shape): Shape {
    const outer = this.open.get(union);
    if (outer?.objects === objects) {
      outer.recurs = true;
      return { kind: 'unknown' };
    }
    if (outer || this.strict.has(union)) return read();
    const own = { objects, recurs: false };
    this.open.set(union, own);
    const shape = read();
    this.open.delete(union);
    if (!own.recurs || this.isFree(shape)) return shape;
    this.strict.add(union);
    return read();
  }

  private isFree(shape: Shape): boolean {
    if (shapesIn(shape).some(({ shape: { kind } }) => kind === 'object' || kind === 'recursion')) return false;
    const parts = shape.kind === 'union' ? shape.of : [];
    const takesAll = (part: Shape): boolean => !('of' in part) || (part.of as Shape).kind === 'unknown';
    return this.isWritten || JSON_KINDS.every((kind) => parts.some((part) => part.kind === kind && takesAll(part)));
  }
}
