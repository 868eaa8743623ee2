import type { AttributeValue } from '../../network/network';
import { typedValue } from '../declare-node';
import type { XmlElement } from './elements';

/** A declared attribute of nodes or edges: a key in GraphML, an attribute in GEXF. */
export interface Field {
  name: string;
  type?: string;
  fallback?: string;
}

/** The values of one node or edge, by name. */
export class FieldValues {
  readonly texts = new Map<string, string>();
  private readonly types = new Map<string, string | undefined>();

  set({ name, type }: Field, text: string): void {
    this.texts.set(name, text);
    this.types.set(name, type);
  }

  /** Takes the element's own XML attributes, but for `structural` and prefixed ones. */
  setFromTag({ attributes }: XmlElement, structural: readonly string[]): void {
    for (const name in attributes) {
      if (structural.includes(name) || /:|^xmlns$/.test(name)) continue;
      this.set({ name }, attributes[name] ?? '');
    }
  }

  fillDefaults(fields: Iterable<Field>): void {
    for (const field of fields) {
      if (field.fallback && !this.texts.has(field.name)) this.set(field, field.fallback);
    }
  }

  typed(): Map<string, AttributeValue> {
    const values = new Map<string, AttributeValue>();
    for (const [name, text] of this.texts) values.set(name, typedValue(text, this.types.get(name)));
    return values;
  }
}
