/* global cytoscape, document, window */
const COLORS = ['#dbe8fb', '#fdeccb', '#d9f2df', '#f3ddf2', '#fbdcd9', '#d8f1f3'];
const [WIDTH, HEIGHT] = [190, 24];

const byId = (id) => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const graph = JSON.parse(byId('graph').textContent);
const scopes = [...new Set(['singleton', ...graph.nodes.map(({ scope }) => scope)])];
const colorOf = (scope) => COLORS[scopes.indexOf(scope) % COLORS.length];
const hiddenScopes = new Set();
let focused;

const view = (window.view = cytoscape({
  container: byId('canvas'),
  layout: { name: 'preset' },
  maxZoom: 1.4,
  elements: [
    ...graph.nodes.map((node) => ({ data: { ...node, color: colorOf(node.scope) } })),
    ...graph.edges.map(({ from, to, deferred }) => ({ data: { source: from, target: to, deferred } })),
  ],
  style: [
    {
      selector: 'node',
      style: {
        ...{ shape: 'round-rectangle', width: WIDTH, height: HEIGHT, 'background-color': 'data(color)' },
        ...{
          label: 'data(label)',
          'font-size': 13,
          'text-valign': 'center',
          'text-wrap': 'ellipsis',
          'text-max-width': WIDTH - 6,
        },
        ...{ 'border-width': 1, 'border-color': '#9aa6b8' },
      },
    },
    { selector: 'node[?conditional]', style: { 'border-style': 'dashed' } },
    { selector: 'edge', style: { width: 1, 'line-color': '#64748b', opacity: graph.edges.length > 150 ? 0.12 : 0.6 } },
    { selector: 'edge[?deferred]', style: { 'line-style': 'dashed' } },
    {
      selector: 'edge.near',
      style: {
        opacity: 0.8,
        'curve-style': 'straight',
        'target-arrow-shape': 'triangle',
        'target-arrow-color': '#64748b',
      },
    },
    { selector: 'edge.near', style: { 'source-endpoint': '50% 0%', 'target-endpoint': '-50% 0%' } },
    { selector: 'node.near', style: { 'border-width': 2, 'border-color': '#1d4ed8' } },
    { selector: '.faint', style: { opacity: 0.2 } },
    { selector: '.hidden', style: { display: 'none' } },
  ],
}));

/** How long a chain of dependencies lies below each node. An edge that closes a cycle does not count. */
function heights() {
  const found = new Map();
  const entered = new Set();
  const stack = view.nodes().toArray();
  while (stack.length) {
    const node = stack.at(-1);
    const below = node.outgoers('node').toArray();
    if (!entered.has(node)) {
      entered.add(node);
      stack.push(...below.filter((next) => !entered.has(next)));
    } else if (!found.has(stack.pop())) {
      found.set(node, Math.max(-1, ...below.map((next) => found.get(next) ?? -1)) + 1);
    }
  }
  return found;
}
const heightOf = heights();
const byLabel = (a, b) => a.data('label').localeCompare(b.data('label'));

/** Puts groups side by side, each in as many columns as it needs. */
function arrange(groups, rows, gap) {
  let x = 0;
  for (const group of groups) {
    const columns = Math.ceil(group.length / rows);
    const length = Math.ceil(group.length / columns);
    group.forEach((node, index) =>
      node.position({
        x: x + Math.floor(index / length) * (WIDTH + 12),
        y: ((index % length) - length / 2) * (HEIGHT + 6),
      }),
    );
    x += columns * (WIDTH + 12) + gap;
  }
}

function overview(nodes) {
  const sorted = nodes.toArray().sort((a, b) => heightOf.get(b) - heightOf.get(a) || byLabel(a, b));
  const layers = [...new Set(sorted.map((node) => heightOf.get(node)))].map((height) =>
    sorted.filter((node) => heightOf.get(node) === height),
  );
  // One column for each layer gets too wide to read, so a large graph fills the page from the roots to the leaves.
  if (layers.length <= 7 && nodes.length <= 80) arrange(layers, 30, 60);
  else arrange([sorted], Math.ceil(Math.sqrt(nodes.length * 5)), 0);
}

function draw() {
  const inScope = view.nodes().filter((node) => !hiddenScopes.has(node.data('scope')));
  const shown = focused ? focused.closedNeighborhood().nodes().intersection(inScope).union(focused) : inScope;
  view.elements().removeClass('hidden near');
  view.nodes().difference(shown).addClass('hidden');
  if (focused) {
    const needs = focused.outgoers('node').intersection(shown).difference(focused);
    const users = shown.difference(needs).difference(focused);
    view.edges().difference(focused.connectedEdges()).addClass('hidden');
    focused.union(focused.connectedEdges()).addClass('near');
    arrange([users.toArray().sort(byLabel), [focused], needs.toArray().sort(byLabel)], 32, 120);
    const { scope, lazy, place } = focused.data();
    byId('about').textContent =
      `${lazy ? 'lazy ' : ''}${scope}, ${place}\nNeeded by ${users.length} (left), needs ${needs.length} (right).`;
  } else {
    overview(shown);
    byId('about').textContent = 'Roots are on the left. Click a component to focus on it.';
  }
  byId('title').textContent = focused ? focused.data('label') : `${shown.length} components`;
  byId('all').hidden = !focused;
  view.fit(shown, 20);
  search();
}

function search() {
  const wanted = byId('search').value.trim().toLowerCase();
  for (const [node, button] of buttons) {
    const { id, label, place, scope } = node.data();
    const matches = `${id} ${label} ${place}`.toLowerCase().includes(wanted);
    button.hidden = !matches || hiddenScopes.has(scope);
    node.toggleClass('faint', !matches && !focused);
  }
}

function focus(node) {
  focused = node;
  draw();
}

const buttons = new Map(
  view
    .nodes()
    .toArray()
    .sort(byLabel)
    .map((node) => [node, element('button', { textContent: node.data('label'), onclick: () => focus(node) })]),
);
for (const button of buttons.values()) byId('list').append(button);
for (const scope of scopes) {
  const toggle = ({ target }) => {
    hiddenScopes[target.checked ? 'delete' : 'add'](scope);
    draw();
  };
  const label = element('label');
  label.style.background = colorOf(scope);
  label.append(element('input', { type: 'checkbox', checked: true, onchange: toggle }), scope);
  byId('scopes').append(label);
}
byId('search').oninput = search;
byId('all').onclick = () => focus(undefined);
view.on('tap', 'node', ({ target }) => focus(target));
view.on(
  'mouseover mouseout',
  'node',
  ({ target, type }) => focused || target.connectedEdges().toggleClass('near', type === 'mouseover'),
);
draw();
