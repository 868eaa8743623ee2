import type { RelaxationName } from '../relaxations/types';

export interface RelaxationWords {
  paperName: string;
  /** One plain sentence. */
  summary: string;
}

export const RELAXATION_WORDS: Record<RelaxationName, RelaxationWords> = {
  cpp: {
    paperName: 'CPP',
    summary: 'Relaxes nothing, so it is exact, but it is as hard as the problem itself.',
  },
  met: {
    paperName: 'after R-MET',
    summary: 'Tightens dnn with rules that every three nodes must obey, which takes longer.',
  },
  dnn: {
    paperName: 'DNNP',
    summary: 'Lets nodes and pairs be partly chosen, but never by a negative amount.',
  },
  sdr2: {
    paperName: 'II-SDR',
    summary: 'Writes dnn with +1 for in and −1 for out, and reaches the same bound.',
  },
  sdr1: {
    paperName: 'I-SDR',
    summary: 'Loosens dnn by letting a pair count negatively.',
  },
  'sdr-hat': {
    paperName: 'SDR with a hat',
    summary: 'Writes sdr1 with +1 for in and −1 for out, and reaches the same bound.',
  },
  'sdr-bar': {
    paperName: 'SDR with a bar',
    summary: 'Loosens sdr-hat by asking for the right group size only on average.',
  },
  'sdr-trace': {
    paperName: 'SDR with a tilde',
    summary: 'Keeps one rule for all nodes in place of one for each, so it is the loosest.',
  },
};
