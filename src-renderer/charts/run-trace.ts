export * from '../../src-shared/charts/run-trace';
