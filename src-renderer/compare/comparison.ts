export * from '../../src-shared/reports/comparison';
