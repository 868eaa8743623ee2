import { bound, createNetwork, readNetwork, solve } from 'densek';

// A path, such as 'proteins.tsv.gz', or a built-in.
const network = await readNetwork('paper:P25-7');
console.log(`${network.nodes} nodes, ${network.edges} edges`);

const answer = await solve(network, { k: 5, timeLimit: 10 });
console.log(`${answer.status}: ${answer.value}, and no 5 nodes exceed ${answer.upperBound}`);

const relaxed = await bound(network, { k: 5, relaxation: 'sdr1' });
console.log(`sdr1 allows ${relaxed.upperBound.toFixed(1)}`);

const friends = createNetwork([
  ['Ada', 'Ben', 3],
  ['Ben', 'Cleo', 2],
  ['Cleo', 'Ada', 2],
  ['Cleo', 'Dev', 4],
]);
const { members, value } = await solve(friends, { k: 3, include: ['Dev'], exclude: ['Ben'] });
console.log(`${members.map(({ label }) => label).join(', ')}: ${value}`);
