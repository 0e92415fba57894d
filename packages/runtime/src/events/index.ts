// What generated containers call for events. See `../core/kernel/index.ts`.
export { ContainerClosing, ContainerStarted } from './built-in.js';
export { heldPublisher, holdEvents, isOneOf, onClosing, publisher, releaseEvents } from './publisher.js';
