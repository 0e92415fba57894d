import type { Node, YAMLMap } from 'yaml';
import { MAX_NESTING } from '../../core/scalars.js';
import { SettingsError, tooDeep } from '../layer.js';
import { loadYaml } from './optional-yaml.cjs';
import type { Entry } from './properties.js';

const MAX_VALUES = 100_000;
const MAX_ALIASES = 1000;
const KNOWN_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|seq|map|timestamp)$/;

/** Every scalar stays the text that was written, so `007` and `1.10` keep their spelling. */
export function parseYaml(name: string, text: string): Entry[] {
  const yaml = loadYaml();
  if (!yaml) throw new SettingsError(`Reading ${name} needs the package 'yaml'. Install it: npm install yaml`);
  if (!yaml.LineCounter) {
    throw new SettingsError(
      `Reading ${name} needs version 2 of the package 'yaml', and an older one is installed. Run: npm install yaml@2`,
    );
  }
  const absurd = /(?:[[{][ \t]*){200}|(?:[-?] +){200}/.exec(text);
  if (absurd) throw tooDeep(`${name}:${text.slice(0, absurd.index).split('\n').length}`);
  const lineCounter = new yaml.LineCounter();
  const [document, second] = yaml
    .parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter })
    .filter(
      ({ contents, errors }) => errors.length || (contents && !(yaml.isScalar(contents) && contents.source === '')),
    );
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  const fail = (node: Node | null, reason: string): never => {
    throw new SettingsError(`${name}:${lineAt(node?.range?.[0])}: ${reason}`);
  };
  if (!document) return [];
  const [error] = document.errors;
  // The parser's own message may quote the text, which may be a secret.
  if (error) {
    throw new SettingsError(
      `${name}:${lineAt(error.pos[0])}: not valid YAML (${error.code.toLowerCase().replaceAll('_', ' ')}).`,
    );
  }
  if (second) fail(second.contents, 'a config file holds one document. Put the others in application-{profile} files.');
  if (!yaml.isMap(document.contents)) fail(document.contents, 'expected keys and values.');

  const targets = new Map<unknown, Node | undefined>();
  const anchors = new Map<string, Node>();
  yaml.visit(document, {
    Node(_, node, ancestors) {
      if (ancestors.length > MAX_NESTING * 2 + 2) throw tooDeep(`${name}:${lineAt(node.range?.[0])}`);
      if (node.tag && !KNOWN_TAG.test(node.tag)) {
        fail(node, 'this has an unknown tag. Quote a value that starts with !.');
      }
      if (yaml.isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
      if (targets.size > MAX_ALIASES) fail(node, `a file may hold ${MAX_ALIASES} aliases at most.`);
    },
  });
  let budget = MAX_VALUES;
  const follow = (node: Node | null): Node | null => {
    if (--budget < 0) fail(node, `a file may hold ${MAX_VALUES} values at most, once its aliases are expanded.`);
    return yaml.isAlias(node)
      ? (targets.get(node) ?? fail(node, 'this alias has no anchor before it. Quote a value that starts with *.'))
      : node;
  };
  const membersOf = (map: YAMLMap, depth: number): Map<string, Node | null> => {
    if (depth > MAX_NESTING) throw tooDeep(`${name}:${lineAt(map.range?.[0])}`);
    const [own, merged] = [new Map<string, Node | null>(), new Map<string, Node | null>()];
    for (const { key, value } of map.items as { key: Node; value: Node | null }[]) {
      const [label, member] = [follow(key), follow(value)];
      const word = yaml.isScalar(label) ? String(label.value) : fail(key, 'a key must be text.');
      if (own.has(word)) fail(key, `the key '${word}' stands here twice.`);
      if (word !== '<<' || (label as { type?: string }).type !== 'PLAIN') own.set(word, member);
      else {
        for (const base of (yaml.isSeq(member) ? (member.items as Node[]).map(follow) : [member]).reverse()) {
          membersOf(yaml.isMap(base) ? base : fail(value, 'only a section can be merged.'), depth + 1).forEach(
            (item, inner) => merged.set(inner, item),
          );
        }
      }
    }
    return new Map([...merged, ...own]);
  };
  const entries: Entry[] = [];
  const walk = (node: Node | null, path: readonly string[]): void => {
    const place = { keys: path, line: lineAt(node?.range?.[0]) };
    if (path.length > MAX_NESTING) throw tooDeep(`${name}:${place.line}`);
    if (!node || yaml.isScalar(node)) {
      const isNull =
        !node ||
        (node.tag
          ? node.tag.endsWith(':null')
          : node.type === 'PLAIN' && /^(~|null|Null|NULL|)$/.test(node.source ?? ''));
      entries.push({ ...place, value: isNull ? null : String(node.source ?? '') });
    } else if (yaml.isCollection(node)) {
      if (path.length && (yaml.isSeq(node) || node.items.length === 0)) {
        entries.push({ ...place, value: yaml.isSeq(node) ? [] : undefined });
      }
      const members = yaml.isMap(node)
        ? [...membersOf(node, path.length)]
        : (node.items as Node[]).map((item, index) => [String(index), follow(item)] as const);
      for (const [key, member] of members) walk(member, [...path, key]);
    }
  };
  walk(document.contents, []);
  return entries;
}
