export const HOSTILE_LABELS = [
  '<script>alert(1)</script>',
  '=1+2',
  'Müller & 007',
  'Ωμέγα',
  'Жуков',
];

const clique = HOSTILE_LABELS.flatMap((label, index) =>
  HOSTILE_LABELS.slice(index + 1).map((other) => `${label}\t${other}\t1.5`),
);
const tail = ['Жуков\tx,y\t0.5', 'x,y\tb\t0.4', 'b\tc\t0.3', 'c\td\t0.1'];

/** A clique of the labels, of weight 15, with a light tail. */
export const HOSTILE_NETWORK = ['source\ttarget\tweight', ...clique, ...tail, ''].join('\n');
