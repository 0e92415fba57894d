import type { Extension } from '../../extension/index.js';
import { conditions } from './conditions.js';
import { converters } from './converters.js';
import { values } from './values.js';

export { keysOf } from './schema.js';
export { settingsOf } from './settings.js';

export const config: readonly Extension[] = [converters, values, conditions];
