import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { graphOf, toDot, toMermaid, type Graph } from '../../emit/graph.js';
import { eventsHeardBy } from '../../features/events/index.js';
import { routesServedBy } from '../../features/web/index.js';
import { suggest } from '../../model/spelling.js';
import { readText, writeWhole } from '../../build/disk.js';
import { SetupError } from '../../build/compilers/compiler.js';
import { CONTAINER_OPTION, containerOf, sessionOf, type Command } from './command.js';

/** One page that needs no network. The graph is data in it, and `<` is escaped so that no name can end its script. */
function toHtml(graph: Graph): string {
  const asset = (name: string): string => readText(join(__dirname, '../../../assets/graph', name))!;
  const dagre = join(dirname(createRequire(__filename).resolve('@dagrejs/dagre')), 'dagre.min.js');
  const library = readText(`${dagre}.LEGAL.txt`)! + readText(dagre)!.replace(/^\/\/# sourceMappingURL=.*/m, '');
  const data = `<script id="graph" type="application/json">${JSON.stringify(graph).replaceAll('<', '\\u003c')}</script>`;
  const scripts = [library, ...['boxes.js', 'drawing.js', 'page.js'].map(asset)];
  return asset('page.html').replace('<!-- scripts -->', () =>
    [data, ...scripts.map((script) => `<script>${script}</script>`)].join('\n'),
  );
}

const FORMATS: Readonly<Record<string, (graph: Graph) => string>> = {
  mermaid: toMermaid,
  dot: toDot,
  json: (graph) => JSON.stringify(graph, undefined, 2),
  html: toHtml,
};

export const graph: Command = {
  usage: 'graph [--format …]',
  summary: 'Draws the dependency graph.',
  options: {
    format: { type: 'string', short: 'f', help: 'mermaid (the default), dot, json or html' },
    output: { type: 'string', short: 'o', help: 'a file to write it to' },
    ...CONTAINER_OPTION,
  },
  run(call) {
    const { format = 'mermaid', output } = call.flags as { format?: string; output?: string };
    if (!Object.hasOwn(FORMATS, format)) {
      throw new SetupError(`There is no format '${format}'. ${suggest(format, Object.keys(FORMATS))}`);
    }
    const build = sessionOf(call).build();
    const { plan } = containerOf(build, call);
    const data = graphOf(plan, (node) => ({ routes: routesServedBy(node, plan), listensTo: eventsHeardBy(node) }));
    const text = FORMATS[format]!(data);
    if (output) writeWhole(resolve(output), `${text}\n`);
    return { text: output ? `Wrote ${output}.` : text, data, problems: build.problems };
  },
};
