export { annotation, type Annotation, type AnnotationOptions } from './annotation.js';
export type { Class, Container, Key, Lookups, Scope, TypeKey } from './container.js';
export type { Assisted, ComponentProcessor, Factory, Named, Provider, Publisher, Value } from './dependencies.js';
export { ContainerClosing, ContainerStarted } from './events/built-in.js';
export {
  Component,
  Configuration,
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
} from './markers.js';
export { closeOnSignals } from './signals.js';
export { supplied, type Supplied, type SuppliedOptions } from './supplied.js';
