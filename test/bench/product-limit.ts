import asc from 'assemblyscript/asc';
import type { Precision } from '../../src-shared/linalg/kernels';

const DEPTH = 256;
const TILES = 2000;
const ROWS = [0, 1, 2, 3];

/** The inner loop of a register-blocked product, four rows by two vectors, on data in the L1 cache. */
function tileSource(real: string): string {
  const sums = ROWS.flatMap((row) => [`left${row}`, `right${row}`]);
  const add = (sum, factor) =>
    `${sum} = v128.add<${real}>(${sum}, v128.mul<${real}>(a, ${factor}));`;
  const step = (row) =>
    `a = v128.load_splat<${real}>(at, ${32 + 8 * row}); ${add(`left${row}`, 'b')} ${add(`right${row}`, 'c')}`;
  return `export function run(): void {
    let a = v128.splat<${real}>(0), ${sums.map((sum) => `${sum} = a`).join(', ')};
    for (let tile = 0; tile < ${TILES}; tile++) {
      let at: usize = 0;
      do {
        const b = v128.load(at), c = v128.load(at, 16);
        ${ROWS.map(step).join('\n')}
      } while ((at += 64) != ${64 * DEPTH});
    }
    ${sums.map((sum, index) => `v128.store(${16 * index}, ${sum});`).join('\n')}
  }`;
}

/** Work that no product with 128-bit vectors does faster, since it packs and stores nothing. */
export async function productLimit(precision: Precision) {
  const [real, lanes] = precision === 'single' ? ['f32', 4] : ['f64', 2];
  const { error, binary } = await asc.compileString(tileSource(real), {
    optimizeLevel: 3,
    enable: ['simd'],
    runtime: 'stub',
    initialMemory: 1,
  });
  if (!binary) throw new Error('The loop did not compile.', { cause: error });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(binary)));
  return { run: exports.run as () => void, flops: TILES * DEPTH * ROWS.length * 2 * lanes * 2 };
}
