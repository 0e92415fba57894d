import { conditions } from './conditions/conditions.js';
import { events } from './events/events.js';
import type { Extension } from './extension.js';
import { messages } from './messages/messages.js';
import { values } from './values/values.js';

/** The features that ship with Prewire. They use nothing that a user's extension cannot. */
export const BUILT_IN: readonly Extension[] = [messages, values, conditions, events];
