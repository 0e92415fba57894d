import { aspects } from './aspects/aspects.js';
import { conditions } from './conditions/conditions.js';
import { events } from './events/events.js';
import type { Extension } from './extension.js';
import { mappers } from './mappers/mappers.js';
import { messages } from './messages/messages.js';
import { transactions } from './transactions/transactions.js';
import { values } from './values/values.js';
import { weaving } from './weaving/weaving.js';
import { web } from './web/web.js';

/** The features that ship with Prewire. They use nothing that a user's extension cannot. */
export const BUILT_IN: readonly Extension[] = [
  messages,
  values,
  conditions,
  events,
  web,
  mappers,
  aspects,
  transactions,
  weaving,
];
