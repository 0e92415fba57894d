import { classIndex } from './class-index.generated.js';
import { createContainer } from './container.generated.js';
import { Greeter } from './greeter.js';

const container = createContainer();
console.log(container.get(Greeter).greet('world'));
for (const { name, summary } of classIndex.inFolder('src')) console.log(`  ${name}: ${summary}`);
