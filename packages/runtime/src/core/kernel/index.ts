// What generated containers call. Users commit and publish such files, so none of it may change incompatibly.
export type { Container, TypeKey } from '../container.js';
export { catalog, entriesOf, typeKey, type Catalog, type Entry, type Graph } from './catalog.js';
export { lazy, start, startPlain, transient } from './kernel.js';
export type { Kernel, Owner } from './owner.js';
export type { ContainerOptions } from './options.js';
export { fill, keyedMapOf, listOf, mapOf, unwired } from './inputs.js';
