import type { Extension } from '../extension/index.js';
import { aop } from './aop/index.js';
import { config } from './config/index.js';
import { data } from './data/index.js';
import { events } from './events/index.js';
import { i18n } from './i18n/index.js';
import { web } from './web/index.js';

/** The features that ship with Prewire. `aop` comes after `data`, so that advice goes around a mapper's methods. */
export const BUILT_IN: readonly Extension[] = [i18n, config, events, web, data, aop].flat();
