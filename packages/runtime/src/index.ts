export { annotation, type Annotation, type AnnotationOptions } from './core/annotation.js';
export type { Class, Container, Key, Lookups, Scope, TypeKey } from './core/container.js';
export type {
  Assisted,
  ComponentProcessor,
  DataSize,
  Duration,
  Factory,
  Named,
  Provider,
  Publisher,
  Value,
} from './core/dependencies.js';
export { ContainerClosing, ContainerStarted } from './events/built-in.js';
export {
  Component,
  Configuration,
  Converter,
  Indexed,
  Inject,
  On,
  PostConstruct,
  PreDestroy,
  Provides,
  Repository,
  Service,
  type ComponentOptions,
  type ProvidesOptions,
} from './core/markers.js';
export { closeOnSignals, type SignalOptions } from './core/signals.js';
export { supplied, type Supplied, type SuppliedOptions } from './core/supplied.js';
