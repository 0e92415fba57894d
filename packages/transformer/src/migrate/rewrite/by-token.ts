import { Unmovable } from '../draft/draft.js';
import type { Move } from './move.js';

const CORE = `
/** A token, its component, and the tag and value that it has to be asked for with. A name is the tag 'named'. */
type Entry = readonly [token: unknown, name: keyof COMPONENTS, tag?: unknown, value?: unknown];

let byToken: Map<unknown, Entry[]> | undefined;

function entriesOf(token: unknown): Entry[] {
if (!byToken) {
byToken = new Map();
for (const entry of entries()) byToken.set(entry[0], [...(byToken.get(entry[0]) ?? []), entry]);
}
return byToken.get(token) ?? [];
}

function namesOf(token: unknown, tag?: unknown, value?: unknown): string[] {
return entriesOf(token)
.filter((entry) => entry.length === 2 || (entry[2] === tag && entry[3] === value))
.map(([, name]) => name);
}`;

const ONLY = `
function only(token: unknown, names: string[], isOptional = false): string | undefined {
if (names.length === 1 || (isOptional && names.length === 0)) return names[0];
const label = typeof token === 'function' ? token.name : String(token);
throw new Error(\`\${names.length ? 'Several components match' : 'No component matches'} \${label}.\`);
}`;

const OPTIONS = `
export interface Options {
name?: PropertyKey | undefined;
tag?: { key: PropertyKey; value: unknown };
optional?: boolean;
}

function tagIn(options: Options | undefined): [tag?: unknown, value?: unknown] {
if (options?.tag) return [options.tag.key, options.tag.value];
return options?.name === undefined ? [] : ['named', options.name];
}`;

/** Writes the file that answers lookups by token, for code that only learns its tokens at run time, and for tests. */
export function writeTokens(move: Move): void {
  const { survey, attempt, bindings } = move;
  const { draft } = attempt;
  const file = draft.add('by-token');
  const ordered = [...new Set([...bindings].map(({ token }) => token))].flatMap((token) => survey.bindingsOf(token));
  const entries = ordered.map((binding) =>
    attempt.for(binding.node, () => {
      const { tag, value } = binding.qualifier ?? {};
      const qualifier = value
        ? [tag ? draft.copy(tag, file) : draft.style.quote('named'), draft.copy(value, file)]
        : ['undefined', 'undefined'];
      return `[${[draft.copy(binding.written, file), draft.style.quote(move.nameOf(binding)), ...(binding.qualifier ? qualifier : [])].join(', ')}],`;
    }),
  );
  const used = [...new Set(survey.usesOf('lookup').map(({ method }) => method))].sort();
  const methods = (used.length ? used : Object.keys(survey.dialect.lookups).slice(0, 1)).map((method) => {
    const text = survey.dialect.lookups[method];
    if (!text) throw new Unmovable(`the program calls ${method}()`);
    return text.replace(/^(async )?/, `$1${method}`);
  });
  const hasContext = [...survey.touches.handles].some((node) => /(?<!^this)\.container$/.test(node.getText()));
  if (hasContext) methods.unshift('get container(): this {\nreturn this;\n}');
  if (survey.usesOf('close').length) methods.push('close(): Promise<void> {\nreturn this.components.close();\n}');
  const code = methods.join('\n\n');
  file.declare(`
export type Token<T = unknown> = PropertyKey | { readonly prototype: T } | object;

/**
 * Finds components by the tokens that they were bound to. The compiler cannot check such a lookup, so take a parameter
 * in new code. An entry can go once nothing asks for it.
 */
@${file.runtime('Component')}({ lazy: true })
export class Tokens {
constructor(private readonly components: ${file.runtime('Container', false)}) {}

${code}
}

const entries = (): Entry[] => [\n${entries.join('\n')}\n];
${CORE.replace('COMPONENTS', file.use(draft.generated, 'Components', false))}
${code.includes('only(') ? ONLY : ''}
${code.includes('tagIn(') ? OPTIONS : ''}`);
}
