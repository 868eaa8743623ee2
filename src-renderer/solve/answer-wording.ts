export * from '../../src-shared/wording/answer-notes';
