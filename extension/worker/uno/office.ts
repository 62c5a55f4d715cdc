/** The office as a whole: its services and its configuration. */

import { toProperties } from "./values";

export interface Office {
  readonly ServiceManager: {
    createInstanceWithContext(service: string, context: Office): unknown;
    createInstanceWithArgumentsAndContext(service: string, args: readonly unknown[], context: Office): unknown;
  };
}

export interface UnoLocale {
  readonly Language: string;
  readonly Country: string;
  readonly Variant: string;
}

export interface UnoDate {
  readonly Year: number;
  readonly Month: number;
  readonly Day: number;
}

export interface Indexed<Item> {
  getCount(): number;
  getByIndex(index: number): Item;
}

export interface Named<Item> {
  getElementNames(): string[];
  hasByName(name: string): boolean;
  getByName(name: string): Item;
}

export function itemsOf<Item>(container: Indexed<Item>): Item[] {
  return Array.from({ length: container.getCount() }, (_, index) => container.getByIndex(index));
}

/** `name` leaves out `com.sun.star.`. */
export function createService<Service>(office: Office, name: string, ...args: unknown[]): Service {
  const service = `com.sun.star.${name}`;
  return (
    args.length > 0
      ? office.ServiceManager.createInstanceWithArgumentsAndContext(service, args, office)
      : office.ServiceManager.createInstanceWithContext(service, office)
  ) as Service;
}

interface ConfigurationProvider {
  createInstanceWithArguments(service: string, args: readonly unknown[]): Named<unknown>;
}

export function readSetting(office: Office, nodepath: string, name: string): unknown {
  return createService<ConfigurationProvider>(office, "configuration.ConfigurationProvider")
    .createInstanceWithArguments("com.sun.star.configuration.ConfigurationAccess", toProperties({ nodepath }))
    .getByName(name);
}
