/* global dagre, document, folderOf */
/* exported drawingOf */
// Lays out boxes and links in columns with dagre, and turns them into SVG.

const MAX_NOTES = 6;
const [LINE, PADDING] = [16, 6];
const ruler = document.createElement('canvas').getContext('2d');

function svg(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const cut = (text) => (text.length > 48 ? `${text.slice(0, 47)}…` : text);

function notesOf({ node, members }) {
  const routes = members.flatMap((member) => member.routes);
  const events = members.flatMap((member) => member.listensTo);
  if (node) {
    const notes = [...routes, ...events.map((event) => `on ${event}`)];
    return notes.length > MAX_NOTES
      ? [...notes.slice(0, MAX_NOTES - 1), `${notes.length - MAX_NOTES + 1} more`]
      : notes;
  }
  const counts = Object.entries({ component: members.length, route: routes.length, listener: events.length });
  return counts.filter(([, count]) => count).map(([word, count]) => `${count} ${word}${count === 1 ? '' : 's'}`);
}

function sized(box) {
  const lines = [...(box.node ? [box.label] : box.label.split(/ (?=… )/)), ...notesOf(box)].map(cut);
  const widths = lines.map((line, index) => {
    ruler.font = index ? '11px monospace' : '13px system-ui';
    return ruler.measureText(line).width;
  });
  return { lines, width: Math.max(...widths) + 3 * PADDING, height: lines.length * LINE + 2 * PADDING };
}

function layOut(boxes, links, folders) {
  const layout = new dagre.graphlib.Graph({ compound: true });
  layout.setGraph({ rankdir: 'LR', nodesep: 14, edgesep: folders.length ? 14 : 8, ranksep: folders.length ? 28 : 56 });
  for (const folder of folders) layout.setNode(`in ${folder}`, {});
  // A heavy edge from one unseen start keeps each root in the first column.
  layout.setNode('start', { width: 1, height: 1 });
  const needed = new Set(links.map(({ to }) => to));
  boxes.forEach((box, index) => {
    layout.setNode(`${index}`, sized(box));
    if (folders.length) layout.setParent(`${index}`, `in ${folderOf(box.node)}`);
    if (!needed.has(index)) layout.setEdge('start', `${index}`, { weight: links.length + 1 });
  });
  for (const { from, to } of links) layout.setEdge(`${from}`, `${to}`, {});
  dagre.layout(layout);
  return layout;
}

const frameOf = ({ x, y, width, height }) => ({ x: x - width / 2, y: y - height / 2, width, height, rx: 6 });

/** Leaves and enters each box from the side, and bends only in the gaps between columns. */
function pathOf(points, from, to, columns) {
  const way = Math.sign(to.x - from.x);
  const stops = points.slice(1, -1).filter(({ x }) => columns.has(x));
  const across = ({ x, y }) => [-way, way].map((side) => ({ x: x + (side * columns.get(x)) / 2, y }));
  const lanes = [from, ...stops, to].map(across);
  const bends = lanes.slice(1).map(([entry, exit], index) => {
    const last = lanes[index][1];
    const middle = (last.x + entry.x) / 2;
    const end = index === stops.length ? to.x - (way * to.width) / 2 : exit.x;
    return `C${middle},${last.y} ${middle},${entry.y} ${entry.x - way * 8},${entry.y} H${end}`;
  });
  return `M${from.x + (way * from.width) / 2},${from.y} H${lanes[0][1].x} ${bends.join(' ')}`;
}

function boxElement(box, place, { colorOf, focused, open }) {
  const frame = frameOf(place);
  const kinds = [box.node ? 'component' : 'group', box.node?.conditional && 'conditional'];
  const made = svg(
    'g',
    { class: ['box', ...kinds, focused && box.node === focused && 'focused'].filter(Boolean).join(' '), tabindex: 0 },
    svg('title', {}, box.node ? `${box.label}\n${box.node.place}` : box.label),
    svg('rect', { ...frame, fill: box.node ? colorOf(box.node.scope) : '#fff' }),
    ...place.lines.map((line, index) => {
      const at = { x: frame.x + 1.5 * PADDING, y: frame.y + PADDING + 12 + index * LINE };
      return svg('text', { ...at, class: index ? 'note' : 'name' }, line);
    }),
  );
  made.onclick = () => open(box);
  made.onkeydown = ({ key }) => key !== 'Enter' || open(box);
  return made;
}

/** Gives the picture, and puts each box's element in its `element`. */
function drawingOf(boxes, links, look) {
  const all = boxes.every(({ node }) => node) ? [...new Set(boxes.map(({ node }) => folderOf(node)))] : [];
  const folders = all.length > 1 ? all : [];
  const layout = layOut(boxes, links, folders);
  const places = boxes.map((_, index) => layout.node(`${index}`));
  const columns = new Map();
  for (const { x, width } of places) columns.set(x, Math.max(width, columns.get(x) ?? 0));
  const frames = folders.map((folder) => frameOf(layout.node(`in ${folder}`)));
  const lines = links.map(({ from, to, count, deferred }) => {
    const d = pathOf(layout.edge(`${from}`, `${to}`).points, places[from], places[to], columns);
    return svg('path', { d, class: deferred ? 'link deferred' : 'link', 'stroke-width': 1 + Math.log10(count) });
  });
  boxes.forEach((box, index) => {
    const own = lines.filter((_, at) => links[at].from === index || links[at].to === index);
    box.element = boxElement(box, places[index], look);
    box.element.onmouseenter = () => own.forEach((line) => line.classList.add('near'));
    box.element.onmouseleave = () => own.forEach((line) => line.classList.remove('near'));
  });
  const labels = frames.map(({ x, y }, index) => svg('text', { x: x + 6, y: y + 12 }, folders[index] || '.'));
  return svg(
    'svg',
    {},
    ...frames.map((frame, index) => svg('g', { class: 'folder' }, svg('rect', frame), labels[index])),
    ...lines,
    ...boxes.map(({ element }) => element),
  );
}
