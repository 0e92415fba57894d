import { calledMarker, marker, type CalledMarker, type Marker } from '../core/decorator.js';
import type { ComponentOptions } from '../core/markers.js';

export type { JoinPoint } from './call.js';

/** Advice takes an `annotation()`, or a pointcut such as `'execution(*Service.find*) && !within(src/legacy/**)'`. */
type Advice = CalledMarker<[where: string | { readonly annotationArgs: readonly unknown[] }]>;

/** A component that holds advice. Among aspects, the lower `order` is outermost. */
export const Aspect: Marker<[options?: ComponentOptions]> = /* @__PURE__ */ marker();
/** Runs in place of the method, and decides whether and how to `proceed`. */
export const Around: Advice = /* @__PURE__ */ calledMarker();
/** Runs before the method. */
export const Before: Advice = /* @__PURE__ */ calledMarker();
/** Runs once the method has returned, or its promise is fulfilled. */
export const AfterReturning: Advice = /* @__PURE__ */ calledMarker();
/** Runs once the method has thrown, or its promise is rejected. */
export const AfterThrowing: Advice = /* @__PURE__ */ calledMarker();
/** Runs once the method has ended, either way. */
export const After: Advice = /* @__PURE__ */ calledMarker();
/** Names a pointcut after an aspect's method. Other pointcuts use it as `method()` or `Aspect.method()`. */
export const Pointcut: CalledMarker<[expression: string]> = /* @__PURE__ */ calledMarker();
