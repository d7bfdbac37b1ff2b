import { stringify } from 'yaml';

/**
 * A JSON Schema or an AsyncAPI document as YAML. It has no aliases, and text such as `no` or `1.0` is quoted, so that
 * readers of YAML 1.1 and 1.2 both get what `JSON.stringify` would have given them.
 */
export function toYaml(document: object): string {
  return stringify(JSON.parse(JSON.stringify(document)), { compat: 'yaml-1.1', lineWidth: 0 });
}
