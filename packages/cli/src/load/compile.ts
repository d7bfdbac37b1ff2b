import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { type Options, transformSync } from '@swc/wasm';
import { InputError, readText } from '@tidings/schema/internal';
import type { TsConfigJson } from 'get-tsconfig';

/** SWC's helpers come with the command, so the user's project need not have them. */
const HELPER = /( from |require\()"(@swc\/helpers\/_\/\w+)"/g;
const { resolve: resolveOwn } = createRequire(import.meta.url);

/**
 * Turns a source file into JavaScript without types or decorators, as its compiler settings say. SWC does it because
 * it alone has both decorator modes and emits `design:type`; its WebAssembly build installs without a script.
 */
export function compile(file: string, settings: TsConfigJson.CompilerOptions = {}): string {
  const legacy = settings.experimentalDecorators === true;
  const options = {
    filename: file,
    isModule: 'unknown',
    swcrc: false,
    jsc: {
      target: 'es2022',
      // Written into each file, the decorators' helpers would be most of what has to be linked.
      externalHelpers: true,
      parser: /\.[cm]?tsx?$/.test(file)
        ? { syntax: 'typescript', decorators: true, tsx: file.endsWith('x') }
        : { syntax: 'ecmascript', decorators: true, decoratorsBeforeExport: true, autoAccessors: true, jsx: true },
      transform: {
        legacyDecorator: legacy,
        decoratorMetadata: legacy && settings.emitDecoratorMetadata === true,
        ...(!legacy && { decoratorVersion: '2023-11' }),
        useDefineForClassFields: !legacy || definesFields(settings),
        verbatimModuleSyntax: settings.verbatimModuleSyntax === true,
      },
    },
  };
  const source = readText(file);
  try {
    return transformSync(source, options as Options).code.replace(
      HELPER,
      (_, lead, name) => lead + JSON.stringify(resolveOwn(name)),
    );
  } catch (error) {
    throw new InputError(`${file} cannot be compiled: ${firstDiagnostic(String(error))}`);
  }
}

function definesFields({ useDefineForClassFields, target }: TsConfigJson.CompilerOptions): boolean {
  return useDefineForClassFields ?? /^es(next|202[2-9]|20[3-9]\d)$/i.test(target ?? '');
}

/** SWC's report is a drawing of the source around each fault. */
function firstDiagnostic(report: string): string {
  const plain = stripVTControlCharacters(report);
  const message = /^\s*[x×] (.+)$/m.exec(plain)?.[1] ?? plain.trim().split('\n')[0];
  const line = /:(\d+):\d+\]/.exec(plain)?.[1];
  return line ? `${message} (line ${line})` : `${message}`;
}
