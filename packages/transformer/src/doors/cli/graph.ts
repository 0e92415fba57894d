import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { graphOf, toDot, toMermaid, type Graph } from '../../emit/graph.js';
import { suggest } from '../../model/spelling.js';
import { readText, writeWhole } from '../../build/disk.js';
import { SetupError } from '../../build/compilers/compiler.js';
import { CONTAINER_OPTION, containerOf, sessionOf, type Command } from './command.js';

/** One page that needs no network. The graph is data in it, and `<` is escaped so that no name can end its script. */
function toHtml(graph: Graph): string {
  const asset = (name: string): string => readText(join(__dirname, '../../../assets', name))!;
  const library = readText(createRequire(__filename).resolve('cytoscape/dist/cytoscape.min.js'))!;
  const data = `<script id="graph" type="application/json">${JSON.stringify(graph).replaceAll('<', '\\u003c')}</script>`;
  return asset('graph.html').replace(
    '<!-- scripts -->',
    () => `${data}\n<script>${library}</script>\n<script>${asset('graph.js')}</script>`,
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
    const data = graphOf(containerOf(build, call).plan);
    const text = FORMATS[format]!(data);
    if (output) writeWhole(resolve(output), `${text}\n`);
    return { text: output ? `Wrote ${output}.` : text, data, problems: build.problems };
  },
};
