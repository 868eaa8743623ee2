// Compiles the AssemblyScript kernels, once for each precision, into a module that carries their
// bytes. They then load wherever the code does: a worker, a bundle or an asar archive.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const ENTRY = 'src-shared/linalg/assembly/index.ts';
const OUTPUT = 'src-shared/linalg/kernels.generated.ts';

async function compile(realType: 'f32' | 'f64'): Promise<string> {
  let binary: Uint8Array | undefined;
  const flags = `-O3 --noAssert --disableWarning 112 --runtime stub --enable simd --importMemory --use real=${realType}`;
  const { error } = await asc.main([ENTRY, '-o', 'kernels.wasm', ...flags.split(' ')], {
    stderr: process.stderr,
    writeFile(_name, contents) {
      if (contents instanceof Uint8Array) binary = contents;
    },
  });
  if (error || !binary) throw new Error('The kernels did not compile.', { cause: error });
  return Buffer.from(binary).toString('base64');
}

const single = await compile('f32');
const double = await compile('f64');
writeFileSync(
  OUTPUT,
  `export const KERNEL_BYTES = { single: '${single}', double: '${double}' };\n`,
);
