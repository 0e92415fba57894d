import { fileURLToPath } from 'node:url';
import { loadConfig } from '@prewire/runtime/config';
import { createContainer } from './container.generated.js';
import { Shop } from './shop.js';

// Try it with --prewire.profiles=prod, --audit.enabled=no or --shop.stock.tea=many.
await using container = createContainer({ config: loadConfig({ dir: fileURLToPath(new URL('..', import.meta.url)) }) });
const shop = container.get(Shop);
await shop.order('tea', 1, 'en');
await shop.order('cups', 4, 'de-CH');
await shop.order('tea', 9, 'de').catch((error: Error) => console.log(error.message));
