import { variableOf, type Path } from './keys.js';
import { SettingsError, Tree, type Found, type Layer } from './layer.js';
import { expand, valueAt } from './placeholders.js';
import { MAX_NESTING, parseBoolean, parseNumber, SCALARS } from '../core/scalars.js';

type Literal = string | number | boolean;

/** What a setting is converted to. The compiler writes it from the declared type. */
export type Form<More = never> =
  | More
  | 'string'
  | keyof typeof SCALARS
  | { readonly choice: readonly Literal[]; readonly names?: readonly string[] }
  | { readonly list: Form<More> }
  | { readonly tuple: readonly Form<More>[] }
  | { readonly record: Form<More> }
  | { readonly object: Readonly<Record<string, Form<More>>> }
  | { readonly union: readonly Form<More>[] }
  | { readonly optional: Form<More> }
  | { readonly nullable: Form<More> }
  /** The object that lies this many objects further out. */
  | { readonly outer: number };

/** A key, and the layers to read it from. Within a list that is one layer, since a list is replaced whole. */
interface Spot {
  readonly path: Path;
  readonly layers: readonly Layer[];
  readonly objects: readonly Form[];
  /** Its placeholders are filled in already. */
  readonly expanded?: boolean;
}

/** Converts one setting, and collects what is wrong with it. */
export class Conversion {
  readonly faults: string[] = [];
  /** Whether any source held any part of it. */
  private hit = false;

  constructor(private readonly all: readonly Layer[]) {}

  read(form: Form, path: Path): unknown {
    return this.convert(form, { path, layers: this.all, objects: [] });
  }

  private convert(form: Form, spot: Spot): unknown {
    if (typeof form === 'string') {
      return form === 'string'
        ? this.scalar(spot, 'text', (text) => text)
        : this.scalar(spot, SCALARS[form].expected, (text) => SCALARS[form].parse(text.trim()));
    }
    if ('choice' in form) {
      return this.scalar(spot, `one of ${(form.names ?? form.choice).join(', ')}`, (text) => choose(form, text.trim()));
    }
    if ('optional' in form) return this.ifPresent(form.optional, spot);
    if ('nullable' in form) return this.ifPresent(form.nullable, spot) ?? null;
    if ('list' in form) return this.items(spot)?.map((item) => this.convert(form.list, item));
    if ('tuple' in form) return this.tuple(form.tuple, spot);
    if ('record' in form) return this.record(form.record, spot);
    if ('union' in form) return this.union(form.union, spot);
    if ('outer' in form) {
      const isSet = spot.path.length <= MAX_NESTING && spot.layers.some((layer) => layer.at(spot.path));
      return isSet
        ? this.convert(spot.objects.at(-1 - form.outer)!, { ...spot, objects: spot.objects.slice(0, -1 - form.outer) })
        : this.missing(spot);
    }
    const members = Object.entries(form.object).map(([name, member]) => [
      name,
      this.convert(member, { ...spot, path: [...spot.path, name], objects: [...spot.objects, form] }),
    ]);
    return Object.fromEntries(members.filter(([, value]) => value !== undefined));
  }

  private attempt(form: Form, spot: Spot): { value: unknown; trial: Conversion } {
    const trial = new Conversion(this.all);
    return { value: trial.convert(form, spot), trial };
  }

  private adopt({ value, trial }: { value: unknown; trial: Conversion }): unknown {
    this.hit ||= trial.hit;
    this.faults.push(...trial.faults);
    return value;
  }

  private ifPresent(form: Form, spot: Spot): unknown {
    const result = this.attempt(form, spot);
    return result.trial.hit ? this.adopt(result) : undefined;
  }

  private union(forms: readonly Form[], spot: Spot): unknown {
    const results = forms.map((form) => this.attempt(form, spot));
    const present = results.filter(({ trial }) => trial.hit);
    return this.adopt(
      (present.length ? present : results).sort((a, b) => a.trial.faults.length - b.trial.faults.length)[0]!,
    );
  }

  private scalar(spot: Spot, expected: string, parse: (text: string) => unknown): unknown {
    const found = valueAt(spot.layers, spot.path);
    if (!found) {
      const section = spot.layers
        .map((layer) => (layer instanceof Tree ? layer.at(spot.path) : undefined))
        .find(Boolean);
      return section
        ? this.malformed(spot, section, `must be ${expected}, not a list or a section`)
        : this.missing(spot);
    }
    this.hit = true;
    const text = this.text(spot, found);
    return text === undefined ? undefined : (parse(text) ?? this.malformed(spot, found, `must be ${expected}`));
  }

  private text(spot: Spot, found: Found): string | undefined {
    const { value } = found;
    if (typeof value !== 'string') {
      return typeof (value as Date).toISOString === 'function' ? ((value as Date).toJSON() ?? '') : String(value);
    }
    try {
      return spot.expanded ? value : expand(value, this.all, spot.path.join('.'));
    } catch (error) {
      if (!(error instanceof SettingsError)) throw error;
      return this.malformed(spot, found, `cannot be read: ${error.message}`);
    }
  }

  private items(spot: Spot): Spot[] | undefined {
    for (const layer of spot.layers) {
      const found = layer.at(spot.path);
      if (!found) continue;
      const children = found.children();
      const count = children.filter((name) => /^\d+$/.test(name)).length;
      if (found.value === undefined && count === 0 && !(layer instanceof Tree)) continue;
      this.hit = true;
      const at = (from: Layer, index: number): Spot => ({
        ...spot,
        path: [...spot.path, String(index)],
        layers: [from],
      });
      if (found.value === undefined) {
        return count === 0 && children.length
          ? this.malformed(spot, found, 'must be a list')
          : Array.from({ length: count }, (_, index) => at(layer, index));
      }
      const text = this.text(spot, found);
      const parts = text
        ?.split(',')
        .map((part) => part.trim())
        .filter(Boolean);
      const tree = new Tree().add(spot.path, parts, found.origin);
      return parts?.map((_, index) => ({ ...at(tree, index), expanded: true }));
    }
    return this.missing(spot);
  }

  private tuple(forms: readonly Form[], spot: Spot): unknown {
    const items = this.items(spot);
    if (!items || items.length === forms.length) return items?.map((item, index) => this.convert(forms[index]!, item));
    return this.malformed(
      spot,
      spot.layers.map((layer) => layer.at(spot.path)).find(Boolean)!,
      `must be a list of ${forms.length}`,
    );
  }

  /** In a record of single values, a key may hold dots. */
  private record(form: Form, spot: Spot): unknown {
    const isFlat = typeof form === 'string' || 'choice' in form;
    const keysUnder = (layer: Layer, rest: Path): Path[] =>
      (layer.at([...spot.path, ...rest])?.children() ?? []).flatMap((name) => {
        const key = [...rest, name];
        return isFlat
          ? [...(layer.at([...spot.path, ...key])?.value === undefined ? [] : [key]), ...keysUnder(layer, key)]
          : [key];
      });
    if (!spot.layers.some((layer) => layer.at(spot.path))) return this.missing(spot);
    this.hit = true;
    const keys = new Map(
      [...spot.layers]
        .reverse()
        .flatMap((layer) => keysUnder(layer, []))
        .map((key) => [key.join('.').toLowerCase(), key] as const)
        .reverse(),
    );
    return Object.fromEntries(
      [...keys.values()]
        .reverse()
        .map((key) => [key.join('.'), this.convert(form, { ...spot, path: [...spot.path, ...key] })]),
    );
  }

  private missing({ path }: Spot): undefined {
    this.faults.push(`${path.join('.')} is missing. Set it, for example as ${variableOf(path)} in the environment.`);
    return undefined;
  }

  private malformed({ path }: Spot, { origin }: Found, what: string): undefined {
    this.hit = true;
    this.faults.push(`${path.join('.')} (from ${origin}) ${what}.`);
    return undefined;
  }
}

/** An exact spelling wins. An enum's member may also be given by its name. */
function choose({ choice, names = [] }: Extract<Form, { choice: unknown }>, text: string): Literal | undefined {
  const meanings: unknown[] = [text, parseNumber(text), parseBoolean(text)];
  const means = (value: Literal): boolean => meanings.includes(value);
  return choice.find(means) ?? choice[names.findIndex((name) => name.toLowerCase() === text.toLowerCase())];
}
