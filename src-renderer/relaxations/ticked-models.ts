import { SvelteSet } from 'svelte/reactivity';
import { RELAXATION_NAMES } from '../../src-shared/relaxations/types';

/** It outlives the panel, like the rest of the question. */
export const tickedModels = new SvelteSet(RELAXATION_NAMES);
