export * from '../../src-shared/wording/run-facts';
