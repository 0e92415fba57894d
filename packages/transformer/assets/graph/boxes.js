/* exported boxesOf, linksOf, heaviestOf, folderOf */
// Decides what is drawn. A box is one component, or a group of them where there are too many to read.

const MAX_BOXES = 16;

const folderOf = ({ place }) => place.slice(0, Math.max(0, place.lastIndexOf('/')));

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return [...groups].map(([label, members]) => ({ label, members }));
}

/** By the folders one step below the one that they all share. */
function byFolder(nodes) {
  const paths = new Map(nodes.map((node) => [node, folderOf(node).split('/')]));
  const [first] = paths.values();
  let shared = 0;
  while (shared < first.length && nodes.every((node) => paths.get(node)[shared] === first[shared])) shared++;
  const prefixOf = (node) => paths.get(node).slice(0, shared + 1);
  return groupBy(nodes, (node) => prefixOf(node).join('/') || '.').sort((a, b) =>
    a.label.localeCompare(b.label, 'en', { numeric: true }),
  );
}

const byDepth = (nodes) =>
  groupBy(
    nodes.toSorted((a, b) => a.depth - b.depth),
    ({ depth }) => (depth ? `level ${depth}` : 'roots'),
  );

/** Joins neighbours, until there are few enough. */
function runsOf(groups, count) {
  const size = Math.ceil(groups.length / count);
  return Array.from({ length: Math.ceil(groups.length / size) }, (_, index) => {
    const run = groups.slice(index * size, (index + 1) * size);
    const label = run.length > 1 ? `${run[0].label} … ${run.at(-1).label}` : run[0].label;
    return { label, members: run.flatMap(({ members }) => members) };
  });
}

/** A box for each component if there are no more than `limit`, and otherwise for each group. */
function boxesOf(nodes, limit) {
  const singles = nodes.map((node) => ({ label: node.label, members: [node] }));
  if (nodes.length <= limit) return singles.map((box) => ({ ...box, node: box.members[0] }));
  const groups = [byFolder(nodes), byDepth(nodes)].find(({ length }) => length > 1);
  return groups ? runsOf(groups, MAX_BOXES) : runsOf(singles, Math.min(MAX_BOXES, Math.ceil(nodes.length / limit)));
}

/** One link for all the edges from one box to another, the heaviest first. */
function linksOf(boxes, edges) {
  const indexOf = new Map(boxes.flatMap(({ members }, index) => members.map(({ id }) => [id, index])));
  const links = new Map();
  for (const edge of edges) {
    const [from, to] = [indexOf.get(edge.from), indexOf.get(edge.to)];
    if (from === undefined || to === undefined || from === to) continue;
    const { count = 0, deferred = true } = links.get(`${from} ${to}`) ?? {};
    links.set(`${from} ${to}`, { from, to, count: count + 1, deferred: deferred && edge.deferred });
  }
  return [...links.values()].sort((a, b) => b.count - a.count);
}

/** The first `count` links, and the heaviest into each box, which would otherwise look like a root. */
function heaviestOf(links, count) {
  const reached = new Set();
  return links.filter(({ to }, index) => {
    const isFirst = !reached.has(to);
    reached.add(to);
    return isFirst || index < count;
  });
}
