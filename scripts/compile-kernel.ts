// Compiles greedy's kernel from AssemblyScript to WebAssembly, as a module that the sources import.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { KERNEL_CODE, KERNEL_SOURCES } from './bootstrap/ready.js';
import { ROOT } from './bootstrap/run.js';

/** Node 20 inlines no WebAssembly, so the small functions that the loops call are inlined here. */
const LARGEST_INLINED: number = 45;
/** Turns the commonest bytes, from 0 up, into letters, which need no escape in a string. */
const CODE_MASK: number = 0x45;

async function compile(): Promise<Uint8Array> {
  let code: Uint8Array | undefined;
  const { error, stderr } = await asc.main(
    [
      ...[`${KERNEL_SOURCES}/index.ts`, '--baseDir', ROOT, '--outFile', 'kernel.wasm'],
      ...['--runtime', 'stub', '--importMemory', '--noExportMemory', '--enable', 'simd'],
      ...['--uncheckedBehavior', 'always', '--noAssert', '--use', 'abort=', '--debug'],
    ],
    { writeFile: (_, contents) => void (code = contents as Uint8Array) },
  );
  if (error || !code || stderr.toString()) throw new Error(stderr.toString(), { cause: error });
  return code;
}

function optimize(code: Uint8Array): Uint8Array {
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } =
    binaryen.Features;
  const module = binaryen.readBinary(code);
  module.setFeatures(
    BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(LARGEST_INLINED);
  // Set KERNEL_NAMES to see the functions' names in a profile.
  binaryen.setDebugInfo(Boolean(process.env.KERNEL_NAMES));
  module.optimize();
  module.optimize();
  return module.emitBinary();
}

// One character for each byte compresses better than base64, and is quick to decode.
const masked: Uint8Array = optimize(await compile()).map((byte) => byte ^ CODE_MASK);
writeFileSync(
  join(ROOT, KERNEL_CODE),
  `// Made from ./kernel by scripts/compile-kernel.ts.
export const CODE_MASK: number = ${CODE_MASK};
export const KERNEL_CODE: string = ${JSON.stringify(Buffer.from(masked).toString('latin1'))};
`,
);
