import { inputsIn, optionsIn, type Input, type Node } from './plan.js';

/** Says in a phrase what an input is, and why. */
export function explain(input: Input): string {
  const inner = (): string[] => optionsIn(input).map((option) => explain(option.input));
  const labels = (): string =>
    providersOf(input)
      .map(({ label }) => label)
      .join(', ');
  switch (input.kind) {
    case 'component':
      return input.why ? `${input.node.label}, because ${input.why}` : input.node.label;
    case 'choice':
      return `the first that is switched on of: ${inner().join('; ')}`;
    case 'absent':
      return `${input.value === 'null' ? 'null' : 'its default or undefined'}, because nothing provides it`;
    case 'nullable':
      return explain(input.of);
    case 'collection':
      return input.items.length
        ? `every component of the type, in order: ${labels()}`
        : 'an empty collection, because nothing has the type';
    case 'provider':
      return `a function that gives ${explain(input.of)}`;
    case 'factory':
      return `a function that builds ${explain(input.of)}`;
    case 'assisted':
      return 'an argument of its Factory';
    case 'container':
      return 'the container or scope that owns the component';
    case 'extension':
      return input.description + (input.uses.length ? `: ${labels()}` : '');
    case 'broken':
      return 'nothing, because of a wiring error';
  }
}

/** The components that an input leads to. */
export function providersOf(input: Input): Node[] {
  return [...new Set(inputsIn(input).flatMap((part) => (part.kind === 'component' ? [part.node] : [])))];
}
