import type { Extension } from './extension.js';

/** The features that ship with Prewire. They use nothing that a user's extension cannot. */
export const BUILT_IN: readonly Extension[] = [];
