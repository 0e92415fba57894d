import type { Extension } from '../../extension/index.js';
import { mappers } from './mappers.js';
import { transactions } from './transactions.js';

export const data: readonly Extension[] = [mappers, transactions];
