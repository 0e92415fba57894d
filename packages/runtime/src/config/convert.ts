import { violationOf, type Constraints } from '../core/constraints.js';
import { choose, holdingOf, type Form } from './form.js';
import { shown, variableOf, type Path } from './keys.js';
import { SettingsError, Tree, type Found, type Layer } from './layer.js';
import { textOf, valueAt } from './placeholders.js';
import { recordKeys } from './records.js';
import { convertedBy, MAX_NESTING, SCALARS } from '../core/scalars.js';

/** A key, and the layers to read it from. Within a list that is one layer, since a list is replaced whole. */
interface Spot {
  readonly path: Path;
  readonly layers: readonly Layer[];
  readonly objects: readonly Form[];
}

const MAX_FAULTS = 100;

/** Converts one setting, and collects what is wrong with it. */
export class Conversion {
  readonly faults: string[] = [];
  /** Whether any source held any part of it. */
  private hit = false;
  /** Whether a value was of its type, and broke a constraint. That says more than another type's fault. */
  private isNear = false;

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
    if ('constrained' in form) return this.constrained(form.constrained, form.by, spot);
    if ('converter' in form) {
      return this.scalar(spot, `a valid ${form.name}`, (text) => convertedBy(form.converter, text));
    }
    if ('list' in form) return this.items(spot, () => form.list);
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

  private constrained(form: Form, constraints: Constraints, spot: Spot): unknown {
    const value = this.convert(form, spot);
    const violation = violationOf(value, constraints);
    this.isNear ||= violation !== undefined;
    return violation ? this.malformed(spot, valueAt(spot.layers, spot.path) ?? firstAt(spot)!, violation) : value;
  }

  private attempt(form: Form, spot: Spot): { value: unknown; trial: Conversion } {
    const trial = new Conversion(this.all);
    return { value: trial.convert(form, spot), trial };
  }

  private adopt({ value, trial }: { value: unknown; trial: Conversion }): unknown {
    this.hit ||= trial.hit;
    for (const fault of trial.faults) this.fault(fault);
    return value;
  }

  private ifPresent(form: Form, spot: Spot): unknown {
    const result = this.attempt(form, spot);
    return result.trial.hit ? this.adopt(result) : undefined;
  }

  private union(forms: readonly Form[], spot: Spot): unknown {
    const results = forms.map((form) => this.attempt(form, spot));
    const present = results.filter(({ trial }) => trial.hit);
    const distance = ({ faults, isNear }: Conversion): number => faults.length * 2 - Number(isNear);
    return this.adopt((present.length ? present : results).sort((a, b) => distance(a.trial) - distance(b.trial))[0]!);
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
    try {
      return textOf(found, this.all, shown(spot.path));
    } catch (error) {
      if (!(error instanceof SettingsError)) throw error;
      return this.malformed(spot, found, `cannot be read: ${error.message}`);
    }
  }

  /** Converts a list, which comes whole from the first layer that has it. An item without a form is left as it is. */
  private items(spot: Spot, formAt: (index: number) => Form | undefined): unknown[] | undefined {
    const item = (layer: Layer, index: number): unknown =>
      formAt(index) && this.convert(formAt(index)!, { ...spot, path: [...spot.path, String(index)], layers: [layer] });
    for (const layer of spot.layers) {
      const found = layer.at(spot.path);
      if (!found) continue;
      const children = found.children();
      const indexes = new Set(children.map(({ name }) => name).filter((name) => /^\d+$/.test(name)));
      if (found.value === undefined && indexes.size === 0 && !(layer instanceof Tree)) continue;
      this.hit = true;
      if (found.value !== undefined) {
        const parts = this.text(spot, found)
          ?.split(',')
          .map((part) => part.trim())
          .filter(Boolean);
        const alone = (value: string): Layer => ({
          at: (path) =>
            path.length === spot.path.length + 1 ? { ...found, value, isLiteral: true, children: () => [] } : undefined,
        });
        return parts?.map((part, index) => item(alone(part), index));
      }
      if (indexes.size < children.length && (indexes.size === 0 || layer instanceof Tree)) {
        return this.malformed(spot, found, 'must be a list');
      }
      const gap = [...indexes].findIndex((_, index) => !indexes.has(String(index)));
      return gap < 0
        ? [...indexes].map((_, index) => item(layer, index))
        : this.malformed(spot, found, `is a list that lacks item ${gap}`);
    }
    return this.missing(spot);
  }

  private tuple(forms: readonly Form[], spot: Spot): unknown {
    const items = this.items(spot, (index) => forms[index]);
    return !items || items.length === forms.length
      ? items
      : this.malformed(spot, firstAt(spot)!, `must be a list of ${forms.length}`);
  }

  private record(form: Form, spot: Spot): unknown {
    if (!firstAt(spot)) return this.missing(spot);
    this.hit = true;
    const takesNull = typeof form === 'object' && 'nullable' in form;
    const keys = recordKeys(spot.layers, spot.path, holdingOf(form)).filter(({ isNull }) => takesNull || !isNull);
    return Object.fromEntries(
      keys.map(({ key, path }) => [key, this.convert(form, { ...spot, path: [...spot.path, ...path] })]),
    );
  }

  private fault(text: string): undefined {
    if (this.faults.length < MAX_FAULTS) this.faults.push(text);
    return undefined;
  }

  private missing({ path }: Spot): undefined {
    return this.fault(`${shown(path)} is missing. Set it, for example as ${variableOf(path)} in the environment.`);
  }

  private malformed({ path }: Spot, { origin }: Found, what: string): undefined {
    this.hit = true;
    return this.fault(`${shown(path)} (from ${origin}) ${what}.`);
  }
}

const firstAt = ({ layers, path }: Spot): Found | undefined => layers.map((layer) => layer.at(path)).find(Boolean);
