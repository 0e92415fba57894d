// What generated code calls for controllers. See `../core/kernel/index.ts`.
export type { Hono } from 'hono';
export { withoutUndefined } from '../core/members.js';
export { bearerOf, exchangeOf } from './exchange.js';
export type { Incoming } from './incoming.js';
export type { Input } from './input.js';
export * as json from './json.js';
export type { AppOptions } from './route.js';
export { Router } from './router.js';
