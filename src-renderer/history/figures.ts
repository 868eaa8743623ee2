export * from '../../src-shared/wording/figures';
