// The public face of `@prewire/transformer/extension`.
export { writeConstant } from './emit/constant.js';
export type { Wiring, Writer } from './emit/hooks.js';
export { HEADER, type SourceFile } from './emit/source-file.js';
export { member, quote } from './emit/text.js';
export type { Context, EmitContext, Extension, GeneratedFile } from './extensions/extension.js';
export { component, type Component, type Need, type Recipe } from './model/component.js';
export { oncePer } from './model/memo.js';
export type { ClassModel, Constant, MarkerUse, Member, Model, Parameter, Place } from './model/model.js';
export type { Problem } from './model/problem.js';
export { declared, nameOfId, showType, type TypeRef } from './model/type-ref.js';
export type { Input, Node, Plan } from './resolve/plan.js';
