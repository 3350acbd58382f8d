import { isMap } from "../../support/collections.js";

export function toList(value: unknown): unknown[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** Options of which each must be taken up or be reported, so that none is dropped in silence. */
export class PluginOptions {
  private readonly taken = new Set<string>();
  private readonly own: Record<string, unknown>;

  /** semantic-release hands its top-level options, the `shared` ones, to every plugin. */
  constructor(
    private readonly owner: string,
    given: unknown,
    private readonly unsupported: string[],
    private readonly shared?: PluginOptions,
  ) {
    this.own = isMap(given) ? given : {};
  }

  take(name: string): unknown {
    this.taken.add(name);
    const inherited = this.shared?.take(name);
    return this.own[name] ?? inherited;
  }

  /** Takes up an option that is honoured only with one of these values. */
  allow(name: string, ...values: unknown[]): void {
    const value = this.take(name);
    if (value !== undefined && !values.includes(value)) this.refuse(name);
  }

  refuse(name: string): void {
    this.unsupported.push(`the option ${name} of ${this.owner}`);
  }

  refuseTheRest(): void {
    for (const [name, value] of Object.entries(this.own)) {
      if (!this.taken.has(name) && value !== undefined && value !== null) this.refuse(name);
    }
  }
}
