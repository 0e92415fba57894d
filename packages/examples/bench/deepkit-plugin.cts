import { transformer } from '@deepkit/type-compiler';
import type ts from 'typescript';

/** Deepkit's transformer in the form that ts-patch takes, so that it need not patch the workspace's compiler. */
export default (context: ts.TransformationContext): ts.Transformer<ts.SourceFile> => {
  const reflection = transformer(context);
  return (file) => reflection.transformSourceFile(file);
};
