import { closeOnSignals } from '@prewire/runtime';
import { startBank } from './start.js';

const { container, url } = await startBank();
closeOnSignals(container);
console.log(`The bank is at ${url}/docs`);
