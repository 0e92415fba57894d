// Run `prewire generate`, and then `node src/main.ts` on Node 24 or later.
import { Cart } from './cart.ts';
import { createContainer } from './container.generated.ts';

console.log(`To pay: ${createContainer().get(Cart).add(60).add(40).total()}`);
