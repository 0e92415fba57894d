// What generated apps call. See `../kernel/index.ts`.
export type { Hono } from 'hono';
export { buildApp, type AppOptions } from './app.js';
export { exchangeOf } from './exchange.js';
