export * from '../../src-shared/wording/headline';
