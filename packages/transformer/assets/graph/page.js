/* global boxesOf, document, drawingOf, heaviestOf, linksOf, window */
// The page's state and controls.

const COLORS = ['#dbe8fb', '#fdeccb', '#d9f2df', '#f3ddf2', '#fbdcd9', '#d8f1f3'];
const [MAX_COMPONENTS, MAX_NEIGHBOURS, MAX_LINKS] = [50, 24, 120];

const byId = (id) => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const graph = JSON.parse(byId('graph').textContent);
const nodes = graph.nodes.toSorted((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
const scopes = [...new Set(['singleton', ...graph.nodes.map(({ scope }) => scope)])];
const colorOf = (scope) => COLORS[scopes.indexOf(scope) % COLORS.length];
const hiddenScopes = new Set();
/** The views that have been opened: a group's members, or a component in focus. The last one is shown. */
const trail = [{ members: nodes }];
let boxes = [];

/** Gives each node its neighbours, and its distance from a root. */
function connect() {
  const named = new Map(nodes.map((node) => [node.id, Object.assign(node, { needs: [], users: [], depth: 0 })]));
  for (const { from, to } of graph.edges.filter(({ from, to }) => from !== to && named.has(to))) {
    named.get(from).needs.push(named.get(to));
    named.get(to).users.push(named.get(from));
  }
  const reached = new Set(nodes.filter(({ users }) => !users.length));
  for (const { needs, depth } of reached) {
    for (const next of needs) if (!reached.has(next)) reached.add(Object.assign(next, { depth: depth + 1 }));
  }
}

const isShown = ({ scope }) => !hiddenScopes.has(scope);

function overview({ label, members }) {
  const shown = members.filter(isShown);
  const boxes = boxesOf(shown, MAX_COMPONENTS);
  const isGrouped = boxes.some(({ node }) => !node);
  const all = linksOf(boxes, graph.edges);
  const links = heaviestOf(all, isGrouped ? 2 * boxes.length : MAX_LINKS);
  const about = [
    'An arrow points to what is needed.',
    isGrouped ? 'Click a group to open it.' : 'Click a component to focus on it.',
    links.length < all.length ? `Only ${links.length} of ${all.length} arrows are drawn, the heaviest first.` : '',
  ];
  return { boxes, links, about: about.join(' '), title: `${label ? `${label}: ` : ''}${shown.length} components` };
}

function neighbourhood(node) {
  const needs = node.needs.filter(isShown);
  const users = node.users.filter((user) => isShown(user) && !needs.includes(user));
  const boxes = [users, [node], needs].flatMap((side) => boxesOf(side, MAX_NEIGHBOURS));
  const edges = graph.edges.filter(({ from, to }) => from === node.id || to === node.id);
  const about = [
    `${node.lazy ? 'lazy ' : ''}${node.scope}, ${node.place}`,
    `Needed by ${node.users.length}, needs ${node.needs.length}.`,
    ...node.routes,
    ...node.listensTo.map((event) => `on ${event}`),
  ];
  return { boxes, links: linksOf(boxes, edges), about: about.join('\n'), title: node.label };
}

/** Scales the picture to the window, but not so far that it cannot be read. Past that it scrolls. */
function fit() {
  const [canvas, picture] = [byId('canvas'), byId('canvas').firstChild];
  const { x, y, width, height } = picture.getBBox();
  const [wide, high] = [width + 40, height + 40];
  const scale = Math.max(0.7, Math.min(1.2, canvas.offsetWidth / wide, canvas.offsetHeight / high));
  picture.setAttribute('viewBox', `${x - 20} ${y - 20} ${wide} ${high}`);
  Object.assign(picture.style, { width: `${Math.floor(wide * scale)}px`, height: `${Math.floor(high * scale)}px` });
}

function draw() {
  const view = trail.at(-1);
  const shown = view.node ? neighbourhood(view.node) : overview(view);
  boxes = shown.boxes;
  byId('title').textContent = shown.title;
  byId('about').textContent = shown.about;
  byId('ways').hidden = trail.length === 1;
  byId('canvas').replaceChildren(drawingOf(boxes, shown.links, { colorOf, focused: view.node, open }));
  fit();
  search();
}

function open(view) {
  trail.push(view);
  draw();
}

function backTo(length) {
  trail.length = length;
  draw();
}

function search() {
  const wanted = byId('search').value.trim().toLowerCase();
  const matches = ({ id, label, place, routes, listensTo }) =>
    [id, label, place, ...routes, ...listensTo].some((text) => text.toLowerCase().includes(wanted));
  for (const [node, button] of buttons) button.hidden = !matches(node) || !isShown(node);
  for (const box of boxes) box.element.classList.toggle('faint', !trail.at(-1).node && !box.members.some(matches));
}

const buttons = new Map(
  nodes.map((node) => [node, element('button', { textContent: node.label, onclick: () => open({ node }) })]),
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
byId('back').onclick = () => backTo(trail.length - 1);
byId('all').onclick = () => backTo(1);
window.onresize = fit;
connect();
draw();
