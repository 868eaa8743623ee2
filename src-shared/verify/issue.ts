import { packedIndex } from '../linalg/symmetric';
import type { WeightedGraph } from '../network/network';
import type { BoundOutcome, BoundSettings } from '../relaxations/types';
import { CERTIFICATE_HEADER, type Certificate } from './certificate';
import { hashProblem } from './hash';
import { marginOf, recomputeBound } from './verify';

/** Up to this order, recomputing the bound takes under a tenth of a second. */
const QUICK_ORDER = 150;

/** The certificate of a run that kept its multipliers. */
export async function issueCertificate(
  graph: WeightedGraph,
  { k, relaxation }: BoundSettings,
  { upperBound, multipliers }: BoundOutcome,
): Promise<Certificate | undefined> {
  if (!multipliers || relaxation === 'cpp') return undefined;
  const order = graph.nodeWeights.length + 1;
  const certificate: Certificate = {
    ...CERTIFICATE_HEADER,
    relaxation,
    k,
    upperBound,
    problemHash: await hashProblem(graph, k),
    reading: {},
    sizeMultiplier: multipliers.sizeMultiplier ?? 0,
    cuts: multipliers.cuts,
    dual: Array.from({ length: order }, (_, i) =>
      Array.from(multipliers.dual.subarray(packedIndex(i, 0), packedIndex(i + 1, 0))),
    ),
  };
  if (order <= QUICK_ORDER && recomputeBound(certificate, graph) <= upperBound) return certificate;
  // The verifier may round upwards by its margin, and then adds that margin.
  return { ...certificate, upperBound: upperBound + 2 * marginOf(certificate, graph) };
}
